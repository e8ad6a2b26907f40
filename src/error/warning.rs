//! Every warning that a result can carry. The sentences are in `language/warnings`.

use serde::ser::{SerializeStruct, Serializer};

use crate::language::Text;

messages! {
    /// A doubt about an input or a result. A variant's name in snake case is its code, which users' programs rely on.
    enum Warning in "warn" {
        Overloaded,
        Load { what: Text, load: Text },
        OneReplication,
        NothingMeasured,
        ShortWarmUp { days: Text },
        RowsOverloaded { counts: Text },
        YardTighter { limit: Text },
        NoEffect { key: Text, cause: Text },
        SeedUnused,
        DecimalComma { place: Text, typed: Text },
        RowSkipped { place: Text },
        OnTrainsRow { place: Text, column: Text },
        UnderTotal { place: Text },
        FirstCutIsTotal { file: Text },
        CutsTwice { file: Text, trains: Text },
        WagonsUncounted { file: Text, most: Text },
        LocomotivesUnchecked { given: Text },
        LocomotivesKept { given: Text },
        FewDepartures { count: Text, least: Text },
        OffsetsInPart { file: Text },
        NeverHumped { count: Text },
        OtherCrews { found: Text, given: Text },
        PoorFit,
        ExtendsEarlierExample { file: Text },
        CrestAtPicket { file: Text, at: Text },
        GradientsLikePercent { file: Text, steepest: Text },
        RowsRepeated { file: Text, count: Text, rows: Text },
        NoListIn { file: Text },
        ListsReissued { count: Text, numbers: Text },
        OtherMessages { place: Text, code: Text, count: Text },
        MassesDrawn { file: Text, count: Text },
        SimilarNames { file: Text, first: Text, second: Text },
        ColumnsIgnored { file: Text, columns: Text },
        TimetableGap { file: Text, days: Text },
        TimetableSpan { file: Text, hours: Text, days: Text, trains: Text },
        TimetableRepeats { days: Text },
        HumpAsScenario,
        FastHumping,
        NotParallel,
        PowerUnknown,
        NothingChecked,
        Raised { metres: Text },
        GivenHeightFails,
        NoCuts,
        AssumedRates { rates: Text },
        NotPriced { rates: Text },
        VariantsFailed { count: Text, name: Text, cause: Text },
        Infeasible { count: Text },
        BaselineOverloaded,
        Precision,
        UnlikeBaseline { keys: Text },
        FillEconomics,
        TrackRatesLeftOut,
        OwnTraffic { simulated: Text, given: Text },
        OtherVersion { version: Text },
        TimetablePart { days: Text, measured: Text, whole: Text },
        TrainTooLong { wagons: Text, train: Text, track: Text },
        YardLoad { load: Text, limit: Text },
        HandbookLoad { load: Text },
        SignsDiffer { count: Text, charge: Text, annuity: Text },
        InVariants { name: Text, count: Text, warning: Box<Warning> },
        OtherHump { own: Text, other: Text },
        ColumnGuessed { file: Text, header: Text, column: Text },
        SpreadGuessed { file: Text, columns: Text },
        TotalDiffers { place: Text, column: Text, total: Text, sum: Text },
        Hidden { file: Text, rows: Text, columns: Text },
        PointedTime { file: Text, typed: Text },
        DateOrder { file: Text, form: Text },
        DaysByOrder { file: Text, train: Text, days: Text },
        NetMass { file: Text, header: Text, tare: Text },
        CodePage { file: Text, page: Text },
        DepartureShort { wagons: Text, fit: Text },
        GroupAbsent { train: Text, name: Text },
        OffTimetable { percent: Text },
        CheckDigit { place: Text, code: Text },
        ListsAlone,
        TrainsUnlisted { count: Text, numbers: Text },
        ListsUnused { count: Text, numbers: Text },
        Edge { name: Text, key: Text, value: Text },
        AtTraffic { trains: Text, warning: Box<Warning> },
        ArrivalPattern,
        Pace { wanted: Text, reached: Text },
        OtherLocomotives { found: Text, given: Text },
        CouplingsUnmet { miss: Text },
        NoHumping,
        CalibratedIncomplete,
        RowsLeftOut { count: Text, rows: Text },
        LogGap { row: Text, days: Text },
        DaysDiffer { days: Text },
        DesignCapacity { load: Text, capacity: Text },
        SurveyApproach,
        SurveyCoarse,
        OneDescent { design: Text },
        FewerDescents { count: Text, cause: Text },
        RhythmPart { measured: Text, whole: Text },
        TrainsOff { trains: Text },
        TimetableUnkept { trains: Text },
        TrainsOverloaded { trains: Text },
        TrainsLoad { trains: Text },
        TrainsCutShort { trains: Text },
        PathsTooNear { trains: Text },
        CutOffsPathless { trains: Text },
        WithRecommended { warning: Box<Warning> },
        TrainsCancelled { trains: Text },
        ShortTrains { percent: Text, wagons: Text },
        TransitHeld { minutes: Text },
        RoomUnmet { metres: Text },
        PathRepeated { key: Text, time: Text },
        CutOffRepeated { key: Text, time: Text },
        HoldersMissing { needed: usize, present: usize },
        FrequentMishap { what: Text, value: Text, most: Text },
        HoldersBought { count: usize },
        HumpFailsCheck { design: String, rules: Text },
        LowDescentFailsCheck { design: String, rules: Text },
        SignsDifferOverYears { count: usize },
        EarlierLimit { count: usize, name: String, year: usize },
        BestReachesLimit { name: String, year: usize },
        BestOutlasted { name: String, year: usize, other: String },
        DoubtDropped { key: String, cause: Text },
        DoubtOverridden { key: String, names: String },
        DrawsFailed { count: usize, name: String, cause: Text },
        FasterThanChecked { speed: Text, most: Text },
        NoCrest { permille: Text },
        NoWinter,
        WinterInPart { key: String, value: Text },
        SwitchingUnknown { positions: Text, speed: Text },
        SectionsDerived,
        SectionsStray { names: Text },
        SectionsMissing { places: Text },
        ProfileRules { rules: Text },
        LevelDifference { metres: Text, track: usize, neighbour: usize, most: Text },
        SkatesTooFast { position: Text, speed: Text, most: Text },
        OnPresentHump { warning: Box<Warning> },
        WeatherAssumed { keys: Text },
        RunnersReplaced,
        SnowAssumed { from: Text },
        DesignPointAssumed { at: Text },
        SectionsNotRetarders { places: Text },
        RetardersRenewed { positions: Text },
        ParkTooWeak { power: Text, needed: Text },
        TracksAssumed { count: Text },
        CommonWindAngle { angle: Text },
        BaselineUndone { name: String, keys: Text },
        RatesInOtherMoney { rates: Text, money: String, other: String },
        HeldAtSignal { minutes: Text },
        NoSnowInTable,
        ParkMisnamed { name: String },
        RetardersExceedPlace { position: String, count: usize, needed_m: Text, place_m: Text },
        TunedWithoutGrowth,
        OtherCapitalKept,
        TransitInPart { file: String, trains: Text },
        SlowerThanPresent { new: Text, present: Text },
        TrafficFalls { load: Text },
        WagonTwice { place: String },
        DirectionsDestinationAbsent { direction: String, name: String },
        TransitInNoDirection { percent: Text },
        GroupsApart { train: Text },
        FurtherTrips { name: Text, room: Text, wagons: Text, a_trip: Text },
        WeekdayUnknown,
        RunningDaysDrift { days: Text },
        ExampleValues { count: Text, labels: Text },
    }
}

impl Warning {
    /// Names each key with the figure that stands in for it. None if there are none.
    pub(crate) fn weather_assumed<'a>(figures: impl Iterator<Item = (&'a str, f64)>) -> Option<Self> {
        let listed: Vec<Text> =
            figures.map(|(key, value)| Text::List(vec![format!("`{key}`").into(), Text::exact(value)], " ")).collect();
        (!listed.is_empty()).then_some(Self::WeatherAssumed { keys: Text::List(listed, "; ") })
    }

    /// One that only says where another applies has that one's code.
    pub fn code(&self) -> &'static str {
        match self {
            Self::InVariants { warning, .. }
            | Self::AtTraffic { warning, .. }
            | Self::WithRecommended { warning }
            | Self::OnPresentHump { warning } => warning.code(),
            other => other.into(),
        }
    }

    /// Whether it says that this key, or a section that holds it, has no effect.
    pub fn leaves_without_effect(&self, dotted: &str) -> bool {
        matches!(self, Self::NoEffect { key, .. } if format!("{dotted}.").starts_with(&format!("{key}.")))
    }

    /// Its kind, as a study's journal keeps it.
    pub fn stored_kind(&self) -> String {
        match self {
            // Journals have it among the other loads.
            Self::YardLoad { .. } => Self::message_id("load"),
            other => Self::message_id(other.into()),
        }
    }
}

/// Writes `warnings` in English and `warning_codes` in the same order. It is for a field with `#[serde(flatten)]`.
pub fn with_codes<S: Serializer>(warnings: &[Warning], serializer: S) -> Result<S::Ok, S::Error> {
    let mut fields = serializer.serialize_struct("Warnings", 2)?;
    fields.serialize_field("warnings", &Vec::from_iter(warnings.iter().map(Warning::to_string)))?;
    fields.serialize_field("warning_codes", &Vec::from_iter(warnings.iter().map(Warning::code)))?;
    fields.end()
}
