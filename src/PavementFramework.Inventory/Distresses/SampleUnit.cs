namespace PavementFramework.Inventory.Distresses;

/// <summary>A part of a section that the crew inspected.</summary>
internal sealed class SampleUnit(string id, int firstRow)
{
    public string Id => id;

    public int FirstRow => firstRow;

    /// <summary>Null while no row has shown it.</summary>
    public Family? Family { get; set; }

    /// <summary>In square feet, or slabs; NaN until it is known.</summary>
    public double Size { get; set; } = double.NaN;

    /// <summary>Whether it was chosen for being unusual, and not at random.</summary>
    public bool IsAdditional { get; init; }

    public bool IsBad { get; set; }

    public List<Finding> Findings { get; } = [];

    public double Pci { get; set; }

    /// <summary>Adds to the total of a distress and severity. Returns the total of that distress at every severity.</summary>
    public double Add(Finding finding)
    {
        double total = finding.Quantity;
        int same = -1;
        for (int i = 0; i < Findings.Count; i++)
        {
            if (Findings[i].Distress != finding.Distress)
                continue;
            total += Findings[i].Quantity;
            same = Findings[i].Severity == finding.Severity || finding.Distress.CountsOnce ? i : same;
        }

        if (same < 0)
            Findings.Add(finding);
        else
            Findings[same] = new(finding.Distress, (Severity)Math.Max((int)finding.Severity, (int)Findings[same].Severity), Findings[same].Quantity + finding.Quantity);
        return total;
    }
}

/// <summary>One survey of one section.</summary>
/// <param name="Id">The section's id.</param>
/// <param name="Date">As a year and the part of it gone by; NaN if the file gives none.</param>
internal sealed record Inspection(string Id, double Date)
{
    /// <summary>In square feet; NaN if the file gives none.</summary>
    public required double Area { get; init; }

    public required double AreaAsTyped { get; init; }

    /// <summary>In square feet; NaN if the file gives none.</summary>
    public required double SlabArea { get; init; }

    public bool HasSeveralAreas { get; set; }

    public List<SampleUnit> Units { get; } = [];
}
