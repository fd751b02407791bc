using System.Text.RegularExpressions;
using TariffCompare.Files.Typing;
using TariffCompare.Store.Quotes;
using TariffCompare.Web.Sales.Letters;
using TariffCompare.Web.Shared.Forms;

namespace TariffCompare.Web.Sales.Answering;

/// <summary>What a customer can answer through a quote's link, and the reading of what they posted.</summary>
internal sealed partial class AnswerForm
{
    public const string KindField = "answer";
    public const string ShownTextsField = "shownTexts";
    public const int LongestRemark = 500;

    private const int MeteringPointLength = 33;

    public AnswerForm(Quote quote, SellerOptions seller, LocalDate today)
    {
        Quote = quote;
        Frozen = quote.Content.ReadFrozen();
        Status = quote.StatusOn(today);
        Texts = ContractTexts.Of(seller);
        Form = new Form
        {
            ["street"] = quote.Customer.Street,
            ["postcode"] = quote.Customer.Postcode,
            ["town"] = quote.Customer.Town,
            ["phone"] = quote.WantedCall?.Phone ?? quote.Customer.Phone,
        };
    }

    public Quote Quote { get; }

    public FrozenQuote Frozen { get; }

    public QuoteStatus Status { get; }

    public ContractTexts? Texts { get; }

    /// <summary>The fields of all three answers.</summary>
    public Form Form { get; }

    /// <summary>Null until an answer is posted.</summary>
    public AnswerKind? Posted { get; private set; }

    public bool TakesDecision => Quote.LinkTakesAnswers && Status == QuoteStatus.Issued && Texts is not null;

    public bool TakesCallWish => Quote.LinkTakesAnswers && Status is QuoteStatus.Issued or QuoteStatus.Expired;

    /// <summary>Gas and electricity each have their own.</summary>
    public static string MeteringPointField(string commodity) => $"{commodity}MeteringPoint";

    /// <summary>Null if a field is wrong, which then has its message, or if the link takes no such answer.</summary>
    public CustomerAnswer? Read(Form posted)
    {
        foreach (var (name, text) in posted.Texts)
        {
            Form[name] = text;
        }

        Posted = Form.OneOf<AnswerKind>(KindField);
        var answer = Posted switch
        {
            AnswerKind.Accept when TakesDecision => ReadAcceptance(Texts!),
            AnswerKind.Decline when TakesDecision => ReadRefusal(),
            AnswerKind.Call when TakesCallWish => ReadCallWish(),
            _ => null,
        };
        return Form.IsValid ? answer : null;
    }

    [GeneratedRegex(@"\AAT[0-9A-Z]{31}\z")]
    private static partial Regex MeteringPoint();

    private CustomerAnswer ReadAcceptance(ContractTexts texts)
    {
        if (Form[ShownTextsField] != texts.Fingerprint)
        {
            Form["consent"] = "";
            Form.Refuse("consent", T("Answer.TextsChanged"));
        }

        if (Form.Flag("consent") != true)
        {
            Form.Refuse("consent", T("Answer.ConsentMissing"));
        }

        var acceptance = new CustomerAnswer
        {
            Kind = AnswerKind.Accept,
            Address = ReadAddress(),
            GasMeteringPoint = ReadMeteringPoint("gas"),
            ElectricityMeteringPoint = ReadMeteringPoint("electricity"),
            Consent = Frozen.Letter().Consent,
            Terms = texts.Terms,
            WithdrawalNotice = texts.WithdrawalNotice,
        };
        if (
            acceptance.GasMeteringPoint.Length > 0
            && acceptance.GasMeteringPoint == acceptance.ElectricityMeteringPoint
        )
        {
            Form.Refuse(MeteringPointField("electricity"), T("Answer.SameMeteringPoint"));
        }

        return acceptance;
    }

    private CustomerAnswer ReadRefusal() =>
        new()
        {
            Kind = AnswerKind.Decline,
            Reason = Form.OneOf<DeclineReason>("reason"),
            Remark = Form.Lines("remark", LongestRemark),
        };

    private CustomerAnswer ReadCallWish() =>
        new()
        {
            Kind = AnswerKind.Call,
            Phone = Form.Require("phone").Phone("phone"),
            Remark = Form.Line("callRemark"),
        };

    private string ReadAddress()
    {
        Form.Require("street", "postcode", "town");

        // Network charges and levies were priced for this postcode.
        var postcode = Quote.Customer.Postcode;
        if (TypedPostcode.Read(Form["postcode"]) != postcode)
        {
            Form.Refuse("postcode", T("Answer.OtherPostcode", postcode));
        }

        return $"{Form.Line("street")}, {postcode} {Form.Line("town")}";
    }

    private string ReadMeteringPoint(string commodity)
    {
        if (Frozen.Offers.All(offer => offer.Commodity != commodity))
        {
            return "";
        }

        // Bills print it in groups.
        var field = MeteringPointField(commodity);
        var packed = string.Concat(Form[field].Where(sign => !char.IsWhiteSpace(sign) && sign != '.'))
            .ToUpperInvariant();
        if (packed.Length > 0 && !MeteringPoint().IsMatch(packed))
        {
            var count = packed.Length == MeteringPointLength ? null : T("Answer.MeteringPointLength", packed.Length);
            Form.Refuse(field, $"{T("Answer.NotAMeteringPoint")} {count}".Trim());
        }

        return packed;
    }
}
