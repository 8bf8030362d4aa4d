using PavementFramework.Engine.Results;

namespace PavementFramework.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int OurFault = 1;
    public const int BadInput = 2;
    public const int Missed = 3;
    public const int PluginFault = 4;
    public const int Interrupted = 130;

    public static int Of(Run run) =>
        run.StoppedBy == StopReason.Interrupt ? Interrupted : run.Status is RunStatus.TargetsMissed or RunStatus.RulesBroken ? Missed : Done;
}
