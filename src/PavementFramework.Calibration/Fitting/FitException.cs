namespace PavementFramework.Calibration.Fitting;

/// <summary>The data give no model. The message is a cause and a remedy, to follow a colon.</summary>
internal sealed class FitException(string message) : Exception(message);
