namespace TariffCompare.Store.Quotes;

internal enum QuoteStatus
{
    Draft,
    Issued,
    Accepted,
    Declined,

    /// <summary>Never stored: an issued quote counts as expired after its last day.</summary>
    Expired,

    /// <summary>A later version was issued while this one was open.</summary>
    Replaced,
}

/// <summary>Why a quote is among today's work.</summary>
internal enum ToDo
{
    /// <summary>The customer accepted or declined through the link.</summary>
    Answer,
    WantedCall,

    /// <summary>The draft was made of a household's request.</summary>
    Enquiry,
    CallBack,
    Expiry,
}

/// <summary>One version of a quote: what the list shows and searches. The bulk is in <see cref="Content"/>.</summary>
internal sealed class Quote
{
    /// <summary>So many days before its last, an open quote comes among today's work.</summary>
    public const int DaysOfWarning = 5;

    public long Id { get; init; }

    /// <summary>The running number, which all versions share. Null until the first is issued.</summary>
    public int? Number { get; set; }

    public int Version { get; init; } = 1;

    /// <summary>Number and version as the letter prints them. Null for a draft.</summary>
    public string? Reference { get; set; }

    public QuoteStatus Status { get; set; }

    /// <summary>Who issued it, or last changed the draft.</summary>
    public string Author { get; set; } = "";

    /// <summary>The day of issue, or of the draft's last change.</summary>
    public LocalDate Date { get; set; }

    public LocalDate? ValidUntil { get; set; }

    /// <summary>When the acceptance was recorded, for which the customer had to acknowledge the risk notice.</summary>
    public Instant? RiskAcknowledgedAt { get; set; }

    public QuoteCustomer Customer { get; set; } = new();

    public bool IsErased { get; set; }

    /// <summary>The secret of the customer's link; null while there is none.</summary>
    public string? LinkToken { get; set; }

    /// <summary>False for the links of release 1.0, which were handed out as read-only.</summary>
    public bool LinkTakesAnswers { get; set; }

    /// <summary>The customer answered through the link, and staff have yet to mark that as dealt with.</summary>
    public bool HasNewAnswer { get; set; }

    public LocalDate? CallBackOn { get; set; }

    public DeclineReason? DeclineReason { get; set; }

    public string Tariffs { get; set; } = "";

    public decimal? TotalGross { get; set; }

    /// <summary>Made by <see cref="Quotes.SearchText"/>.</summary>
    public string SearchText { get; set; } = "";

    /// <summary>Counts a draft's saves, so that two windows cannot overwrite each other unseen.</summary>
    public int Revision { get; set; }

    public QuoteContent Content { get; init; } = null!;

    public List<QuoteEvent> History { get; } = [];

    public List<QuoteNote> Notes { get; } = [];

    /// <summary>Oldest first. One that staff took back stays here.</summary>
    public List<CustomerAnswer> Answers { get; } = [];

    /// <summary>The household's request of which this version was made.</summary>
    public Enquiry? Enquiry { get; set; }

    /// <summary>The wish for a call that staff have yet to deal with. It needs <see cref="Answers"/> loaded.</summary>
    public CustomerAnswer? WantedCall =>
        HasNewAnswer && Answers.LastOrDefault() is { Kind: AnswerKind.Call } wish ? wish : null;

    /// <summary>The customer's acceptance, unless it was taken back. It needs <see cref="Answers"/> loaded.</summary>
    public CustomerAnswer? Acceptance =>
        Answers.FindLast(answer => answer.Kind == AnswerKind.Accept && answer.At == RiskAcknowledgedAt);

    public QuoteStatus StatusOn(LocalDate today) =>
        Status == QuoteStatus.Issued && ValidUntil < today ? QuoteStatus.Expired : Status;

    /// <summary>Null if there is nothing to do. <see cref="QuoteQueries.ToDoOn"/> says the same in SQL.</summary>
    public ToDo? ToDoOn(LocalDate today)
    {
        if (HasNewAnswer)
        {
            return Status is QuoteStatus.Accepted or QuoteStatus.Declined ? ToDo.Answer : ToDo.WantedCall;
        }

        if (CallBackOn <= today)
        {
            return Status == QuoteStatus.Draft ? ToDo.Enquiry : ToDo.CallBack;
        }

        // Whoever has set a later call-back has the quote in hand.
        var isLeftAlone = StatusOn(today) == QuoteStatus.Issued && !IsErased && CallBackOn is null;
        return isLeftAlone && ValidUntil <= today.PlusDays(DaysOfWarning) ? ToDo.Expiry : null;
    }

    public void Accept(Instant riskAcknowledgedAt)
    {
        Status = QuoteStatus.Accepted;
        RiskAcknowledgedAt = riskAcknowledgedAt;
        ClearToDo();
    }

    public void Decline(DeclineReason? reason)
    {
        Status = QuoteStatus.Declined;
        DeclineReason = reason;
        ClearToDo();
    }

    public void ClearToDo()
    {
        HasNewAnswer = false;
        CallBackOn = null;
    }
}
