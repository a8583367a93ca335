<#
.SYNOPSIS
Makes a synthetic log of visits to a web shop, with the columns Time, User and Action.
.DESCRIPTION
Each user makes one visit: they log in, browse, perhaps buy, and log out. With -Plant, five users, drawn at random, each
make a visit with one kind of anomaly. -AnswerPath gets a CSV file that says who and which.
#>
param(
    [int] $UserCount = 2000,
    [int] $Seed = 1,
    [datetime] $Start = '2026-01-05',
    [switch] $Plant,
    [string] $AnswerPath
)
$random = [Random]::new($Seed)

function Get-Visit([bool] $Buys) {
    'login'
    foreach ($search in 1..$random.Next(1, 4)) {
        'search'
        @('view') * $random.Next(1, 4)
    }
    if ($Buys) {
        @('cart') * $random.Next(1, 3)
        'address', 'pay', 'receipt'
    }
    'logout'
}

# Each spoils a visit that ends in a purchase.
$spoilers = [ordered]@{
    NewEvent     = { $args[0] -replace '^search$', 'search export-customers' -split ' ' }
    MissingEvent = { $args[0] -ne 'pay' }
    ExtraEvent   = { @('login') * $random.Next(8, 15) + $args[0] }
    Order        = { $args[0][0..($args[0].Count - 5)] + 'pay', 'address', 'receipt', 'logout' }
    EarlyEnd     = { $args[0][0..($args[0].Count - 3)] }
}
$planted = @{}
if ($Plant) {
    $users = [int[]](1..$UserCount)
    $random.Shuffle($users)
    $spoilers.Keys | ForEach-Object { $planted[$users[$planted.Count]] = $_ }
}
if ($AnswerPath) {
    $planted.GetEnumerator() | Sort-Object Key |
        ForEach-Object { [pscustomobject]@{ User = 'user{0:0000}' -f $_.Key; Kind = $_.Value } } |
        Export-Csv -LiteralPath $AnswerPath
}

$events = foreach ($user in 1..$UserCount) {
    $actions = Get-Visit -Buys ($planted.ContainsKey($user) -or $random.NextDouble() -lt 0.4)
    if ($planted.ContainsKey($user)) { $actions = & $spoilers[$planted[$user]] $actions }
    $time = $Start.AddMinutes($random.Next(1380))
    foreach ($action in $actions) {
        $time = $time.AddSeconds($random.Next(5, 120))
        [pscustomobject]@{ Time = $time.ToString('s'); User = 'user{0:0000}' -f $user; Action = $action }
    }
}
$events | Sort-Object Time -Stable
