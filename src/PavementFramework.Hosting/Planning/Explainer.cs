using PavementFramework.Engine;
using PavementFramework.Engine.Explaining;

namespace PavementFramework.Hosting.Planning;

/// <summary>Plans a scenario, and explains one section's part in the plan.</summary>
internal static class Explainer
{
    public static Explanation Explain(this Study study, string id, SolveOptions options)
    {
        // The id is looked up first, so that a slip in it costs no solve.
        int section = Find(study, id.Trim());
        var run = study.Run(options);
        options.Progress?.Invoke("trying the alternatives", null);
        return SectionExplainer.Explain(run, section);
    }

    private static int Find(Study study, string id)
    {
        string[] ids = study.Network.Scenario.Sections.Ids;
        foreach (string spelling in new[] { id, SpreadsheetText.Unescape(id) })
        {
            if (Array.IndexOf(ids, spelling) is >= 0 and var exact)
                return exact;
        }
        if (Array.FindAll(ids, other => string.Equals(other, id, StringComparison.OrdinalIgnoreCase)) is [var only])
            return Array.IndexOf(ids, only);
        throw new InputException("--section", study.Inputs.Skipped.FirstOrDefault(row => row.Id == id) is { } skipped
            ? $"'{id}' was left out of the inventory ({skipped.Place}: {skipped.Reason.TrimEnd('.')}). Correct that row to have it planned."
            : $"the plan has no section '{id}'. {Names.Suggest(id, ids, "sections")}");
    }
}
