<#
.SYNOPSIS
Measures how often Test-Log alarms on seeded quiet logs, and how often it finds a burst or a pause in one.
.PARAMETER FirstSeed
The constants of the searches were chosen on seeds below 1000.
#>
param([string] $DataPath, [int] $LogCount = 100, [int] $FirstSeed = 1000, [string] $Name = '*')

Add-Type -LiteralPath "$PSScriptRoot/SeededLog.cs"
$folder = New-Item -ItemType Directory (Join-Path ([IO.Path]::GetTempPath()) ([guid]::NewGuid()))
$today = [datetime]'2026-03-02'
$log = "$folder/today.log"
$reference = "$folder/usual.log"
$quietly = @{ InformationAction = 'Ignore'; WarningAction = 'Ignore'; Top = 1000 }

# Each makes a system from a seed. A single event has 100 to 50,000 entries, over 6 hours to 4 weeks.
$systems = [ordered]@{
    '1 kind'      = { [SeededLog]::new($args[0], 1, 100 * [math]::Pow(500, $args[0] % 20 / 19), (6, 24, 168, 672, 24, 72, 24)[$args[0] % 7]) }
    '30 kinds'    = { [SeededLog]::new($args[0], 30, 20000, 24) }
    '1,000 kinds' = { [SeededLog]::new($args[0], 1000, 50000, 24) }
}

function Test-Quiet([int] $Seed, [hashtable] $Against) {
    $alarms = @(Test-Log $log @quietly @Against | Where-Object IsAnomaly)
    $alarms | ForEach-Object { Write-Verbose "Seed $Seed$($Against.Count ? ', with a reference' : ''): $_" }
    $alarms.Count -gt 0
}

function Test-Found([object] $System, [int] $Seed, [double] $Factor) {
    $fault = $System.Write($log, $Seed, $today, $Factor)
    $parts = Test-Log $log @quietly | ForEach-Object { $_.GetParts() } | Where-Object IsAnomaly
    [bool]($parts | Where-Object { $_.Kind -eq ($Factor ? 'Burst' : 'Silence') -and $_.Start -le $fault.End -and $_.End -ge $fault.Start })
}

try {
    foreach ($entry in $systems.GetEnumerator() | Where-Object Key -Like $Name) {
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

        $row = [ordered]@{ Logs = $entry.Key }
        foreach ($measure in $trials[0].psobject.Properties.Name) {
            $row[$measure] = @($trials.$measure -eq $true).Count / $LogCount
        }
        [pscustomobject]$row
    }
}
finally {
    Remove-Item -LiteralPath $folder -Recurse
}
