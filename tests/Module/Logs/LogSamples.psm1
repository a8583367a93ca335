# Small logs for the tests of Test-Log and its kin.

# A day of pages at random, a heartbeat every minute and a few refusals. $Extra holds (second, text) pairs.
function Write-Day([string] $Path, [int] $Seed = 1, [object[]] $Extra = @(), [scriptblock] $Drop) {
    $random = [Random]::new($Seed)
    $entries = @(
        foreach ($i in 1..1500) { , ($random.Next(86400), "INFO served page in $($random.Next(900)) ms") }
        foreach ($i in 1..30) { , ($random.Next(86400), "WARN refused login from 192.0.2.$i") }
        foreach ($minute in 0..1439) { , ((60 * $minute + 7), 'INFO heartbeat sent') }
    )
    if ($Drop) { $entries = $entries.Where({ -not (& $Drop $_[0] $_[1]) }) }
    $day = ([datetime]'2026-03-01').AddDays($Seed)
    [string[]] $lines = foreach ($entry in $entries + $Extra) {
        "$($day.AddSeconds($entry[0]).ToString('s'))Z $($entry[1])"
    }
    [array]::Sort($lines, [StringComparer]::Ordinal)
    Set-Content -LiteralPath $Path $lines
}

# Entries for -Extra, at even steps.
function Get-Entry([int] $From, [int] $Count, [double] $Step, [string] $Text) {
    foreach ($i in 1..$Count) { , (($From + [int]($Step * ($i - 1))), ($Text -f $i)) }
}

# Orders of four steps. Those that $Unshipped names lack the last.
function Write-Order([string] $Path, [int] $Count, [int[]] $Unshipped = @()) {
    $rows = foreach ($order in 1..$Count) {
        $steps = 'open', 'check', 'approve', 'ship' | Select-Object -First ($order -in $Unshipped ? 3 : 4)
        $time = ([datetime]'2026-03-02').AddSeconds(60 * $order)
        foreach ($step in $steps) {
            $time = $time.AddSeconds(10)
            "$($time.ToString('s')),desk$($order % 3),K$order,$step"
        }
    }
    Set-Content -LiteralPath $Path (@('When,Clerk,Order,Phase') + $rows)
}
