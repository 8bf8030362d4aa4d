namespace PavementFramework.Inventory.Tables;

/// <summary>Joins letters to accents that macOS stores apart. String.Normalize does nothing in a program that runs without ICU.</summary>
internal static class Accents
{
    public static char? Compose(char letter, char accent)
    {
        var (plain, accented) = accent switch
        {
            '\u0300' => ("AEIOUaeiouИиЕе", "ÀÈÌÒÙàèìòùЍѝЀѐ"),
            '\u0301' => ("ACEINORSUYZaceinorsuyz", "ÁĆÉÍŃÓŔŚÚÝŹáćéíńóŕśúýź"),
            '\u0302' => ("ACEGIOSUYacegiosuy", "ÂĈÊĜÎÔŜÛŶâĉêĝîôŝûŷ"),
            '\u0303' => ("AINOUainou", "ÃĨÑÕŨãĩñõũ"),
            '\u0306' => ("AEGIOUaegiouИи", "ĂĔĞĬŎŬăĕğĭŏŭЙй"),
            '\u0308' => ("AEIOUYaeiouyЕе", "ÄËÏÖÜŸäëïöüÿЁё"),
            '\u030A' => ("AUau", "ÅŮåů"),
            '\u030C' => ("CDENRSTZcdenrstz", "ČĎĚŇŘŠŤŽčďěňřšťž"),
            '\u0327' => ("CGNRSTcgnrst", "ÇĢŅŖŞŢçģņŗşţ"),
            _ => ("", ""),
        };
        return plain.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var index ? accented[index] : null;
    }
}
