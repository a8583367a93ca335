namespace SequenceModels.Tests.Runtime;

public class SecretsTests
{
    [Theory]
    [InlineData("signing in with password=§ as planned")]
    [InlineData("DB_PASSWORD=§ exported")]
    [InlineData("login failed (user=ann, pwd=§)")]
    [InlineData("password: §")]
    [InlineData("client_secret => '§', scope => 'all'")]
    [InlineData("{\"user\":\"ann\",\"accessToken\":\"§\",\"n\":1}")]
    [InlineData("body={\\\"password\\\":\\\"§\\\"} sent")]
    [InlineData("Server=orders;User Id=svc;Password=§;Encrypt=true")]
    [InlineData("Driver=x;PWD={§};Database=orders")]
    [InlineData("AccountName=shop;AccountKey=§;EndpointSuffix=core")]
    [InlineData("GET /pay?user=ann&api_key=§&page=2 HTTP/1.1")]
    [InlineData("X-Api-Key: §")]
    [InlineData("calling upstream with Authorization: Bearer §")]
    [InlineData("\"Authorization\": \"Basic §\", \"Accept\": \"all\"")]
    [InlineData("sent Bearer § upstream")]
    [InlineData("running deploy --db-password § --force")]
    [InlineData("running curl -s -u ann:§ https://repo.example")]
    [InlineData("running mysql -u root -p§ orders")]
    [InlineData("ALTER USER ann WITH PASSWORD '§';")]
    [InlineData("CREATE USER ann IDENTIFIED BY '§'")]
    [InlineData("ConvertTo-SecureString '§' -AsPlainText")]
    [InlineData("<login><password>§</password></login>")]
    [InlineData("opening svc:§@tcp(db:3306)/orders")]
    [InlineData("-----BEGIN RSA PRIVATE KEY----- §-----END RSA PRIVATE KEY-----")]
    public void Masks_the_secret_and_nothing_else(string line)
    {
        string masked = line.Replace("§", Secrets.Masked, StringComparison.Ordinal);
        foreach (string secret in new[] { "correctHorse", "Tr0ub4dor+3x==" })
        {
            Assert.Equal(masked, Secrets.Mask(line.Replace("§", secret, StringComparison.Ordinal)));
        }

        Assert.Equal(masked, Secrets.Mask(masked));
    }

    [Theory]
    [InlineData("fetching https://deploy:open@sesame@repo.example/a@b", "fetching https://<*>@repo.example/a@b")]
    [InlineData("redis://:opensesame@cache:6379", "redis://<*>@cache:6379")]
    [InlineData("password=\"two words\" given", "password=\"<*>\" given")]
    [InlineData("password=\"cut sho", "password=\"<*>")]
    [InlineData("password=a&b,c;d given", "password=<*> given")]
    [InlineData("Server=a;Password=two words;Encrypt=true", "Server=a;Password=<*>;Encrypt=true")]
    [InlineData("Cookie: sid=abc; theme=dark", "Cookie: <*>")]
    [InlineData("got eyJhbGciOiJIUzI.eyJzdWIiOiJhbm4.c2lnbmVk back", "got <*> back")]
    public void Finds_where_a_secret_ends(string line, string masked) => Assert.Equal(masked, Secrets.Mask(line));

    [Theory]
    [InlineData("Failed password for root from 192.0.2.1 port 22")]
    [InlineData("Access denied for user 'ann'@'web' (using password: YES)")]
    [InlineData("ann : TTY=pts/0 ; PWD=/home/ann ; USER=root")]
    [InlineData("cannot get token: connection refused")]
    [InlineData("token: expired")]
    [InlineData("password= user=ann")]
    [InlineData("bypass=never compass: north")]
    [InlineData("pam_unix(sshd:auth): authentication failure")]
    [InlineData("missing bearer authentication")]
    [InlineData("fetching https://repo.example:8080/ann@home")]
    [InlineData("Token::parse was called with tokens=12")]
    public void Leaves_what_only_speaks_of_secrets(string line) => Assert.Same(line, Secrets.Mask(line));

    [Fact]
    public void Masks_a_field_by_its_name()
    {
        Assert.Equal(Secrets.Masked, Secrets.MaskField("user.Password", "opensesame"));
        Assert.Equal("expired", Secrets.MaskField("token", "expired"));
        Assert.Equal("opensesame", Secrets.MaskField("user", "opensesame"));
    }

    [Fact]
    public void Keeps_keys_apart_that_differ_only_in_their_secrets()
    {
        string first = Secrets.MaskKey("opensesame", hasSecretName: true);

        Assert.DoesNotContain("sesame", first, StringComparison.Ordinal);
        Assert.NotEqual(first, Secrets.MaskKey("opensesami", hasSecretName: true));
        Assert.Equal(first, Secrets.MaskKey(first, hasSecretName: true));
        Assert.Equal("ann", Secrets.MaskKey("ann", hasSecretName: false));
    }
}
