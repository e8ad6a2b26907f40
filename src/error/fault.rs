//! Every error that the program can report. The sentences are in `language/errors`.

use crate::language::Text;

messages! {
    /// What is wrong. A variant's name in snake case is its code, which users' programs rely on.
    ///
    /// Numbers are shown as a file would have them, with a decimal point, since users copy them there.
    enum Fault in "error" {
        // Files and folders
        NoFile { path: String },
        NoFileOrBuiltIn { path: String, advice: Text },
        BuiltInLacksTable { name: String },
        NoBuiltIn { advice: Text },
        CannotRead { cause: Box<Fault> },
        NotAnOrdinaryFile,
        FileTooLarge { most_mib: usize },
        CannotWrite { path: String, cause: Box<Fault> },
        CannotWriteFolder { cause: Box<Fault> },
        FileHeldOpen { cause: Box<Fault> },
        WouldReplaceFile,
        WouldReplaceInput,
        OutsideFolder,
        MixedEncodings { encoding: String },
        NotText,
        LineNotUtf8 { line: usize },

        // What the operating system or a library reports
        Foreign { words: String },
        SystemNotFound { number: String, words: String },
        SystemDenied { number: String, words: String },
        SystemDiskFull { number: String, words: String },
        SystemNotAFolder { number: String, words: String },
        SystemExists { number: String, words: String },
        SystemPortTaken { number: String, words: String },
        CannotStartThreads { cause: Box<Fault> },
        CannotPrint { cause: Box<Fault> },
        SimulationStopped { cause: Box<Fault> },
        Crashed,
        Cancelled,

        // YAML
        TooManyValues,
        SecondDocument,
        InvalidYaml { cause: String },
        YamlEndsTooSoon,
        YamlValueMissing,
        NestedTooDeep { most: usize },
        AliasesTooLarge,
        AliasLoop,
        KeyNotAWord,
        MergeWithoutAlias,
        RepeatedKey,
        NeedsFileName,
        ExtendsLoop { file: String },
        ExtendsTooDeep { most: usize },
        NothingToRead,
        NotKeys,
        LaterFormat,
        FormatMissing,
        WrongKindOfFile { found: String, wanted: String },
        UnusableInput,

        // A key and its value
        UnknownKey { advice: Text },
        NoSpaceAfterColon,
        MissingKey { wanted: Text },
        WrongShape { wanted: Text },
        WrongType { typed: String, wanted: Text },
        WrongListLength { count: usize, wanted: Text },
        MinAboveMax { least: f64, most: f64 },
        UnknownChoice { typed: String, advice: Text },
        AmbiguousNumber { typed: String, decimal: f64, thousands: f64 },
        OutOfRange { typed: String, range: Text },
        SharesNotOne { sum: String },
        RepeatedName,
        NotATimeOfDay { typed: String },
        MalformedSet,
        SetWithoutValue,
        NotAKeyPath,
        NoSuchItem { key: String, count: usize },

        // Finding a table and its columns
        UnclosedQuote,
        TooManyRows,
        TableTooLarge,
        NoRows,
        MoreCellsThanHeader,
        UnknownColumn { advice: Text },
        WrongColumnShape,
        PeriodWithoutTimetable,
        HeaderNotFound { typed: String, advice: Text },
        NoHeaderRow { names: String, seen: String, mapping: Text },
        UnitOnlyInTitle { title: String, header: String, mapping: Text },
        UnknownUnit { unit: String, header: String, mapping: Text },
        RivalColumns { first: String, second: String, mapping: Text },
        ColumnIsAChange { header: String, mapping: Text },
        NotAWorkbook,
        RivalSheets { first: String, second: String, mapping: Text },
        NoSheet { name: String, advice: Text },
        WorkbookTooLarge { most_mib: usize },
        UnreadableWorkbook { cause: Box<Fault> },
        WorkbookDamaged,
        WorkbookPartMissing,
        WorkbookSheetMissing,
        SheetTooLarge,
        SheetCutShort,

        // Cells
        CellHoldsError { typed: String },
        FormulaWithoutValue,
        EmptyCell,
        CellNeedsNumber,
        AmbiguousCell { typed: String, decimal: f64, thousands: f64 },
        CellHoldsTime,
        NotANumber { typed: String },
        CellOutOfRange { typed: String, least: f64, most: f64 },
        NotWhole,
        NotAWagonCount { typed: String },
        NotYesOrNo { typed: String },
        NotADate { typed: String, advice: Text },
        NotATime { typed: String, advice: Text },
        WrongMinutes,

        // Timetables
        MassUnclear { header: String, mapping: Text },
        WagonMassOutOfRange { mass_t: f64 },
        SomeDatesMissing,
        TrainWithoutWagons,
        TooManyDestinations { most: usize },
        RepeatedTrain { mapping: Text },
        TooManyWagons { most: usize },
        NoWagonsToHump,
        TimetableTooLong,
        PeriodTooShort { days: String },
        WagonsPartlyCounted { header: String, mapping: Text },
        TimetableTooDense,

        // Train lists and formation plans
        WrongField { field: usize, typed: String, wanted: Text },
        UnknownMessage,
        TrainNumberMissing,
        WagonLineShort,
        WrongPosition { position: usize, most: usize },
        UnclosedMessage,
        LineOutsideMessage,
        MessageWithoutWagons,
        NoTrainList,
        NotAStationCode { typed: String },
        RangesOverlap { line: usize },
        StationNotInPlan { station: String },
        FormationPlanMissing,
        NoListMatches,
        ListsNeedTimetable,

        // Wagons, mixes and retarder types
        WrongAxles,
        BeamsTooLong,
        MixListTooLong,
        ClassesOutOfOrder,

        // A scenario's traffic and operations
        SomeSharesMissing,
        DestinationNotListed { name: String, advice: Text },
        OwnTracksWhenFlexible,
        NoSuchTrack { track: usize, tracks: usize },
        TooFewTracks { destinations: usize, tracks: usize },
        TimetableMissing,
        ScaledTrafficOutOfRange { trains: String },
        WrongWeights { count: usize },
        BreaksOverlap,
        TooManyBreaks,
        HumpServesTooFew { hump: String, served: usize, tracks: usize },
        TableHumpCannotRoll,
        PositionWithoutPower { position: String, hump: String },
        HumpWithoutTracksStart { hump: String },
        DescentsDiffer,
        NoSharedSwitch { hump: String },
        TrimmingNeedsPhysics,
        ParallelNeedsTracks,
        ParallelNeedsFixedTracks,
        ConditionMissing,
        RunTooLong,
        TransitNeedsDeparturePark,

        // A scenario's sorting tracks and outbound trains
        DevicesTooDense,
        ZonePastTrackEnd { end_m: f64 },
        GradientTooLong { most_m: f64 },
        ProfileLengthDiffers { sum_m: f64, length_m: f64 },
        TooManyTrackElements,
        ZonesTooDense,
        TooManyDeviceKinds { most: usize },
        BeyondTrackEnd,
        TrackHoldsNoTrain { wagons: String },
        TrackShorterThanWagons { needed_m: String, track_m: f64 },
        TrackShorterThanTrain { track_m: f64, train_m: String },
        TrackShorterThanWagon { track_m: f64 },
        TrackShorterThanCut { track_m: f64, cut_m: String },
        TooManyTimes,
        MoreThanFullTrain { wagons: String },
        TooManyTrains { most: usize },
        UnknownDestination { name: String, advice: Text },
        SharedTrackSplit { name: String },
        CutOffBelongsToTrain,
        PathsNeedDeparturePark,
        PathsTooNear { first: String, second: String },

        // Cases, routes and surveys
        RouteOrTracks,
        ParallelRoutesMissing,
        TableNeedsTabular,
        TabularWithPointRetarders,
        NoSuchRoute { routes: usize },
        TooManyRunners,
        TableWithGeometry,
        WrongRows { rows: usize },
        WrongProfile { most_m: f64, most_items: usize },
        BeyondProfile { end_m: String },
        AngleAndRadius,
        WrongControlSpeed,
        PlaceMissing,
        TooMuchEquipment { most: usize },
        PositionsOutOfOrder,
        UnknownPosition { advice: Text },
        BrakingOverPower { most_m: f64 },
        WrongSteps,
        TooManyListedRunners,
        BrakingWithoutTable,
        CoefficientNeedsTabular,
        SwitchesAsRange,
        NotOnRoute { at_m: f64, length_m: String },
        PointsOutOfOrder,
        SurveyTooSteep,
        WrongSurveyPoints { most: usize },
        LevelsDoNotFall,
        SurveyWithProfile,

        // Briefs
        PlanIsATable,
        PlanWithoutSections,
        PlanWithoutDesignPoint,
        PlanPositionsDiffer,
        PlanWithoutPositions,
        CombinedWithPlan,
        WrongPushTracks,
        DescentsNeedBundles,
        CombinedNeedsBundles,
        WrongBundles { tracks: usize, least: usize, most: usize },
        AboveKey { key: String },
        BelowKey { key: String },
        LineNeedsTwoPoints,
        CounterGradientWithBeams,
        PlanHasSecondPosition,

        // Why no hump fits a brief
        NoHumpFits { cause: Box<Fault> },
        NoRoomForCurve,
        HighDescentOutOfRange { height_m: String },
        HeightOutOfReach { possible_m: String, needed_m: String },
        DesignUnsettled,
        ParkPowerUnmet,
        DescentPowerUnmet { needed_m: String, retarders: Text },
        EntrySpeedUnmet { needed_m: String },
        NoThroatFits,
        RuleFails { rule: String, label: Text, figures: Box<Text> },
        RuleFailsAt { rule: String, label: Text, place: String, figures: Box<Text> },

        // Tables of costs, and rates
        UnknownCostKey { name: String, advice: Text },
        CostCellEmpty,
        MixedCurrencies { header: String, currency: String, other: String },
        DwellTwice,
        WagonsPerDayMissing,
        UnknownBaseline { name: String, advice: Text },

        // Calibration
        NoCouplings,
        LogTooShort { sound: usize, rows: usize, days: usize, least_trains: usize, least_days: usize },
        LogTooLong,
        TooFewSpeeds { count: usize, least: usize },
        HumpAsStation,
        TooManyRecords,
        RecordsMissing,
        WouldReplaceScenario,
        WouldReplaceCopy,

        // A study's file
        CheckHasNoPrices,
        FillNeedsWagonsPerDay,
        TunedListMissing { key: String },
        TrafficNeedsRun,
        UnknownMetric { name: String, advice: Text },
        StepsNeverArrive,
        WrongLevels,
        WrongSampleRange,
        NotTunable,
        WrongTuneRange,
        TuneRangeTooWide { least: f64, most: f64 },
        NoWholeNumberInRange,
        TunedAndVaried,
        RepeatedVariant,
        TooManyTunedKeys { most: usize },
        WrongSampleKeys,
        NoVariants,
        TooManyVariants,

        // A study's work and its folder
        StudyNeedsFolder,
        ShardNeedsFolder,
        EveryVariantFailed { name: String, cause: Text },
        NoFeasibleSetting { setting: String, cause: Text },
        StudyInterrupted { folder: String, cause: Box<Fault> },
        NotAStudyFolder { file: String, cause: Box<Fault> },
        ManifestDamaged { file: String, cause: Box<Fault> },
        LaterFolder,
        AnotherStudy,
        CopyUnreadable { folder: String, file: String, cause: Box<Fault> },
        CopiesChanged { folder: String },
        StudyRunning,
        JournalChanged { variant: usize },
        MalformedShard,
        NothingToMerge,
        ForeignShards { folder: String, others: String },
        MissingShards { shards: String },

        // What a command is asked
        NotATable,
        SetNotApplicable,
        MalformedColumn,
        DayNotMeasured { days: f64 },
        WrongLogFile,
        WouldReplacePlan,
        PlanWithTimetable,
        NoMeaning { command: String },
        InvalidValue { typed: String, argument: String, cause: Box<Fault> },
        InvalidChoice { typed: String, argument: String },
        EmptyValue { argument: String },
        NeedsWholeNumber,
        NeedsNumber,
        UnfitValue { kind: String },
        NotBetween { typed: String, least: String, most: String },
        TrafficOutOfRange,

        // The workbench
        ChangedElsewhere,
        WouldHarmComments,
        NotAPlainName,
        UnknownRequest,
        CannotListen { port: String, cause: Box<Fault> },
        RunStillGoing,
        RunsUnfinished,
        ProcessEnded { status: String },
        HoldersDoNotFit { needed: usize },
        GrowthNeedsRates,
    }
}

impl std::error::Error for Fault {}

impl Fault {
    pub fn code(&self) -> &'static str {
        self.into()
    }

    /// The fault at the bottom of those that quote their cause.
    pub fn root(&self) -> &Self {
        match self {
            Self::CannotRead { cause }
            | Self::CannotWrite { cause, .. }
            | Self::CannotWriteFolder { cause }
            | Self::FileHeldOpen { cause }
            | Self::CannotStartThreads { cause }
            | Self::CannotPrint { cause }
            | Self::SimulationStopped { cause }
            | Self::UnreadableWorkbook { cause }
            | Self::NoHumpFits { cause }
            | Self::StudyInterrupted { cause, .. }
            | Self::NotAStudyFolder { cause, .. }
            | Self::ManifestDamaged { cause, .. }
            | Self::CopyUnreadable { cause, .. }
            | Self::InvalidValue { cause, .. }
            | Self::CannotListen { cause, .. } => cause.root(),
            other => other,
        }
    }
}
