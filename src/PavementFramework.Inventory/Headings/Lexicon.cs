namespace PavementFramework.Inventory.Headings;

/// <summary>The words that headings are made of. Each line gives a meaning, and then its spellings.</summary>
internal static class Lexicon
{
    /// <summary>What a word means when it is not listed.</summary>
    public const string Unknown = "?";

    // A meaning of two words stands for both. "other" gathers the words that make a heading about something that is not planned on.
    private const string Words = """
        pci: pci
        oci: oci pqi pcr icp
        psi: psi psr rsr paser
        measure: iri rqi sr ride roughness rut rutting
        condition: condition cond kondisi
        index: index idx
        rating: rating score
        value: value val
        band: level category cat band status
        overall: overall composite
        current: current curr cur latest last recent actual
        forecast: estimated estimate est predicted pred projected proj forecast
        area: area fläche flaeche flache superficie área luas oppervlakte
        true: true
        total: total tot
        average: average avg mean
        square: square sq
        ft: ft feet foot footage lf
        yd: yd yds yard yards yardage
        mi: mi mile miles mileage
        km: km kms kilometres kilometers
        m: m metre metres meter meters
        ft2: sf sft
        yd2: sy syd
        m2: sm qm
        ha: ha hectares
        acre: acre acres
        unit: unit units uom
        length: length len leng lgth lngth länge laenge lange longueur longitud panjang lengte
        width: width wd widt wid wdth wi breite largeur ancho lebar breedte
        distance: distance dist chainage ch station sta stat meas measure offset point
        milepost: milepost milepoint mp
        from milepost: bmp
        to milepost: emp
        lane: lane lanes ln
        side: side direction dir bound
        left: left
        right: right
        curb other: curb kerb
        number: number num no nbr nr count cnt
        from: from frm begin beg beginning start starting von desde dari
        to: to end ending bis hasta sampai
        section: section sect sec segment seg abschnitt tronçon tramo ruas
        link: link block asset facility unique pms
        centreline: centerline centreline
        cl: cl
        id: id code key uid pid
        serial: objectid fid oid gid globalid ogc
        branch: branch
        street: roadway rdwy carriageway street st str road rd route rte highway hwy lot strasse straße strassen straßen rue calle jalan straat
        name: name nm nama naam
        full: full on
        place: location loc limit limits
        text: description desc
        network: network icao airport
        region: state county city town municipality
        survey: survey surv coll surveyed inspection inspect inspected insp rated assessed assessment assess evaluation evaluated eval collected collection
        survey: data test tested record recorded measured erfassung erfassungs aufnahme mess inspectie inspección inspeccion evaluación evaluacion relevé releve auscultation survei
        date: date dat dt datum fecha tanggal
        fiscal: fy
        year: year yr jahr année annee año
        built: construction construct constructed constr const built
        built date: lcd
        paved: paved sealed
        seal: seal
        small: inch inches cm mm
        major: major
        use: use
        course: course
        surface: surface surf wearing belag deckschicht revêtement revetement pavimento verharding
        material: material
        type: type typ ty
        pavement: pavement pave pav pvmt pvm pvt pvmnt
        class: class classification cls
        functional: functional func funct fun fc
        rank: rank
        shape: shape shp geom geometry
        sample: sample
        size: size
        slab: slab slabs
        distress: distress distresses defect
        severity: severity sev
        quantity: quantity qty quant amount extent
        additional: additional
        of: of in the de du
        other: next due plan planned scheduled sched previous prev prior first old after before target critical crit min max high low std
        other: delta drop loss rate per change update updated edit edited created work treatment treat overlay maint maintenance rehab install
        other: patch crack shoulder shld shldr shd shl med formation base subbase subgrade bike row walk sidewalk median joint service district drainage
        other: pct percent weight wt cost address addr node intersection inter cross parking bridge sign owner
        """;

    private static readonly Dictionary<string, string[]> Meanings = Words.Split('\n', StringSplitOptions.TrimEntries)
        .Select(line => line.Split(": "))
        .SelectMany(line => line[1].Split(' ').Select(spelling => (spelling, line[0].Split(' '))))
        .ToDictionary();

    public static int LongestWord { get; } = Meanings.Keys.Max(word => word.Length);

    public static string[]? MeaningOf(ReadOnlySpan<char> word) => Meanings.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out string[]? meaning) ? meaning : null;

    /// <summary>The meaning of the first word that starts so.</summary>
    public static string[]? Completing(string start) => Meanings.FirstOrDefault(word => word.Key.StartsWith(start, StringComparison.Ordinal)).Value;
}
