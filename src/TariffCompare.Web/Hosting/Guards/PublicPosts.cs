using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http.Metadata;

namespace TariffCompare.Web.Hosting.Guards;

/// <summary>Refuses a post that a page with a size limit cannot read, so that it counts as no fault.</summary>
internal static class PublicPosts
{
    public static async Task ReadAsync(HttpContext context, RequestDelegate next)
    {
        var endpoint = context.GetEndpoint()?.Metadata;
        var isLimitedPage =
            endpoint?.GetMetadata<ComponentTypeMetadata>() is not null
            && endpoint.GetMetadata<IRequestSizeLimitMetadata>() is not null;
        var refusal =
            isLimitedPage && context.Request.HasFormContentType ? await RefusalOfAsync(context.Request) : null;
        if (refusal is null)
        {
            await next(context);
            return;
        }

        await Results.Text(T("Forms.PostRefused"), statusCode: refusal).ExecuteAsync(context);
    }

    private static async Task<int?> RefusalOfAsync(HttpRequest request)
    {
        try
        {
            await request.ReadFormAsync();
            return null;
        }
        catch (BadHttpRequestException refused)
        {
            return refused.StatusCode;
        }
        catch (Exception unreadable) when (unreadable is InvalidDataException or IOException)
        {
            return StatusCodes.Status400BadRequest;
        }
    }
}
