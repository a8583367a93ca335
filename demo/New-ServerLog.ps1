<#
.SYNOPSIS
Writes the lines of a made-up server's day, in which three things go wrong.
.DESCRIPTION
The heartbeat stops for three hours, someone guesses passwords for two minutes, and a disk turns read-only.
.EXAMPLE
./demo/New-ServerLog.ps1 | Set-Content server.log
#>
param([int] $Seed = 1)

$random = [Random]::new($Seed)
$midnight = [datetime]'2026-01-12'

function Format-Line([int] $Second, [string] $Text) { "$($midnight.AddSeconds($Second).ToString('s')) $Text" }

[string[]] $lines = @(
    foreach ($i in 1..3000) { Format-Line $random.Next(86400) "INFO served page in $($random.Next(900)) ms" }
    foreach ($i in 1..30) { Format-Line $random.Next(86400) "WARN failed password from 192.0.2.$i" }
    foreach ($minute in 0..60 + 240..1439) { Format-Line (60 * $minute) 'INFO heartbeat sent' }
    foreach ($i in 0..146) { Format-Line (33120 + $i % 120) 'WARN failed password from 198.51.100.7' }
    foreach ($i in 1..12) { Format-Line (61200 + 40 * $i) "ERROR disk $i is read-only" }
)
[array]::Sort($lines, [StringComparer]::Ordinal)
$lines
