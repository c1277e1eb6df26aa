namespace Calendaring;

public sealed partial record CalendarText
{
    /// <summary>The words in English.</summary>
    public static CalendarText English { get; } = new();

    /// <summary>The words in French.</summary>
    public static CalendarText French { get; } = new()
    {
        Today = "Aujourd’hui",
        Previous = "Précédent",
        Next = "Suivant",
        PreviousYear = "Année précédente",
        NextYear = "Année suivante",
        More = "+{0} de plus",
        AllDay = "Toute la journée",
        Week = "Sem.",
        Legend = "Légende",
        OneEvent = "{0} événement",
        Events = "{0} événements",
        NoSlot = "Non attribué",
        Earlier = "{0} plus tôt",
        Later = "{0} plus tard",
        OnHiddenDays = "{0} sur des jours masqués",
        ClocksGoForward = "Heure sautée",
        ClocksGoBack = "Heure répétée",
        NoEvents = "Rien de prévu",
        DayOfDays = "jour {0} sur {1}",
        From = "à partir de {0}",
        Until = "jusqu’à {0}",
        Danger = "Critique",
        Warning = "À surveiller",
        Success = "Objectif atteint",
        Lower = "Moins",
        Higher = "Plus",
    };

    /// <summary>The words in German.</summary>
    public static CalendarText German { get; } = new()
    {
        Today = "Heute",
        Previous = "Zurück",
        Next = "Weiter",
        PreviousYear = "Voriges Jahr",
        NextYear = "Nächstes Jahr",
        More = "+{0} weitere",
        AllDay = "Ganztägig",
        Week = "KW",
        Legend = "Legende",
        OneEvent = "{0} Termin",
        Events = "{0} Termine",
        NoSlot = "Nicht zugewiesen",
        Earlier = "{0} früher",
        Later = "{0} später",
        OnHiddenDays = "{0} an ausgeblendeten Tagen",
        ClocksGoForward = "Uhr wird vorgestellt",
        ClocksGoBack = "Uhr wird zurückgestellt",
        NoEvents = "Nichts geplant",
        DayOfDays = "Tag {0} von {1}",
        From = "ab {0}",
        Until = "bis {0}",
        Danger = "Kritisch",
        Warning = "Warnung",
        Success = "Ziel erreicht",
        Lower = "Weniger",
        Higher = "Mehr",
    };

    /// <summary>The words in Spanish.</summary>
    public static CalendarText Spanish { get; } = new()
    {
        Today = "Hoy",
        Previous = "Anterior",
        Next = "Siguiente",
        PreviousYear = "Año anterior",
        NextYear = "Año siguiente",
        More = "+{0} más",
        AllDay = "Todo el día",
        Week = "Sem.",
        Legend = "Leyenda",
        OneEvent = "{0} evento",
        Events = "{0} eventos",
        NoSlot = "Sin asignar",
        Earlier = "{0} antes",
        Later = "{0} después",
        OnHiddenDays = "{0} en días ocultos",
        ClocksGoForward = "Se adelanta la hora",
        ClocksGoBack = "Se atrasa la hora",
        NoEvents = "Nada previsto",
        DayOfDays = "día {0} de {1}",
        From = "desde las {0}",
        Until = "hasta las {0}",
        Danger = "Peligro",
        Warning = "Aviso",
        Success = "Logrado",
        Lower = "Menos",
        Higher = "Más",
    };
}
