using System.Net;
using System.Net.Http.Json;
using Microsoft.AspNetCore.Builder;

namespace HeapLang.Api.Tests;

public sealed class ServiceTests
{
    [Fact]
    public async Task Good_bad_and_overlong_queries_are_answered_side_by_side()
    {
        await using WebApplication app = QueryService.Service.Build(
            ["--urls", "http://127.0.0.1:0", "--timeout", "00:00:02", "--Logging:LogLevel:Default", "None"]);
        await app.StartAsync();
        using var client =
            new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new Uri(app.Urls.Single()) };

        async Task Expect(string script, HttpStatusCode status, string words)
        {
            using HttpResponseMessage reply =
                await client.PostAsJsonAsync("/query", new { script, data = new[] { 1, 5, 3, 2, 4 } });
            Assert.Contains(words, await reply.Content.ReadAsStringAsync());
            Assert.Equal(status, reply.StatusCode);
        }

        await Task.WhenAll(
            Expect("count(x for x in 1..10 ^ 15 if x < 0)", HttpStatusCode.UnprocessableEntity, "HL0401"),
            Expect("[x for x in 1..2000000000]", HttpStatusCode.UnprocessableEntity, "\"Limit\""),
            Expect("lhs data", HttpStatusCode.OK, """{"output":"4\n"}"""),
            Expect("\nlhs dta", HttpStatusCode.BadRequest, "\"line\":2,\"column\":5"),
            Expect("csharp { 1 }", HttpStatusCode.BadRequest, "HL0701"),
            Expect("import \"other.heap\"", HttpStatusCode.BadRequest, "HL0602"),
            Expect(null, HttpStatusCode.BadRequest, "script"),
            Expect(new string('1', 270_000), HttpStatusCode.RequestEntityTooLarge, ""));
        await Expect("heapable data", HttpStatusCode.OK, "false");
    }
}
