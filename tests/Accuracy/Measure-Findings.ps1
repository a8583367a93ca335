<#
.SYNOPSIS
Measures how often Test-Log alarms on seeded quiet logs, and how often it finds a burst or a pause in one.
.PARAMETER FirstSeed
The constants of the searches were chosen on seeds below 1000.
#>
[CmdletBinding()]
param([int] $LogCount = 25, [int] $FirstSeed = 1000)

Add-Type -LiteralPath "$PSScriptRoot/SeededLog.cs"
$folder = New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) ([guid]::NewGuid()))
$today = [datetime]'2026-03-02'
$log = "$folder/today.log"
$reference = "$folder/usual.log"
$quietly = @{ InformationAction = 'Ignore'; WarningAction = 'Ignore'; Top = 1000; GroupBy = @() }

# Each makes a system from a seed. A single event's log runs for 6 hours to 4 weeks.
$hours = 6, 24, 168, 672, 24, 72, 24
$systems = [ordered]@{
    '1 kind, 100 to 2,000 entries'    = {
        [SeededLog]::new($args[0], 1, 100 * [math]::Pow(20, $args[0] % 20 / 19), $hours[$args[0] % 7])
    }
    '1 kind, 2,000 to 50,000 entries' = {
        [SeededLog]::new($args[0], 1, 2000 * [math]::Pow(25, $args[0] % 20 / 19), $hours[$args[0] % 7])
    }
    '30 kinds, 20,000 entries'        = { [SeededLog]::new($args[0], 30, 20000, 24) }
    '1,000 kinds, 50,000 entries'     = { [SeededLog]::new($args[0], 1000, 50000, 24) }
}

function Test-Quiet([int] $Seed, [hashtable] $Against) {
    $alarms = @(Test-Log $log @quietly @Against | Where-Object IsAnomaly)
    $alarms | ForEach-Object { Write-Verbose "Seed $Seed$($Against.Count ? ', with a reference' : ''): $_" }
    $alarms.Count -gt 0
}

function Test-Found([object] $System, [int] $Seed, [double] $Factor) {
    $fault = $System.Write($log, $Seed, $today, $Factor)
    $parts = Test-Log $log @quietly | ForEach-Object { $_.GetParts() } | Where-Object IsAnomaly
    $kind = $Factor ? 'Burst' : 'Silence'
    [bool]($parts | Where-Object { $_.Kind -eq $kind -and $_.Start -le $fault.End -and $_.End -ge $fault.Start })
}

try {
    foreach ($entry in $systems.GetEnumerator() ) {
        $trials = foreach ($seed in $FirstSeed..($FirstSeed + $LogCount - 1)) {
            $system = & $entry.Value $seed
            $null = $system.Write($reference, 1000000 + $seed, $today.AddDays(-28), 1)
            $null = $system.Write($log, 2000000 + $seed, $today, 1)
            [pscustomobject]@{
                AlarmsAlone   = Test-Quiet $seed @{}
                AlarmsAgainst = Test-Quiet $seed @{ ReferencePath = $reference }
                Threefold     = Test-Found $system (3000000 + $seed) 3
                Tenfold       = Test-Found $system (4000000 + $seed) 10
                Pause         = Test-Found $system (5000000 + $seed) 0
            }
        }

        foreach ($measure in $trials[0].psobject.Properties.Name) {
            New-Figure $entry.Key $measure ($trials.$measure | ForEach-Object { [int]$_ } | Get-Mean)
        }
    }
}
finally {
    Remove-Item -LiteralPath $folder -Recurse
}
