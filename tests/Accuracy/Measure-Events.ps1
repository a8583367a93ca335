# Reading raw logs: how well their lines are grouped into events, and how well those events hold for later lines.
param()

# The share of lines whose event holds exactly the lines of their true template.
function Get-GroupingAccuracy([string[]] $Events, [string[]] $Truth) {
    $lines = 0..($Truth.Count - 1)
    $trueGroups = $lines | Group-Object { $Truth[$_] } -CaseSensitive | ForEach-Object { "$($_.Group)" }
    $right = $lines | Group-Object { $Events[$_] } -CaseSensitive | Where-Object { "$($_.Group)" -in $trueGroups }
    ($right | Measure-Object Count -Sum).Sum / $Truth.Count
}

# Of the later lines whose true template is in the first half, the share that get one of that half's events.
function Get-KnownShare([string[]] $Lines, [string[]] $Truth) {
    $half = [int]($Lines.Count / 2)
    $known = ($Lines | Select-Object -First $half | ConvertFrom-Log).Event | Sort-Object -Unique -CaseSensitive
    $later = ($Lines | Select-Object -Skip $half | ConvertFrom-Log -Template $known).Event
    $seen = $Truth | Select-Object -First $half | Sort-Object -Unique
    0..($later.Count - 1) | Where-Object { $Truth[$half + $_] -in $seen } |
        ForEach-Object { [int]($later[$_] -cin $known) } | Get-Mean
}

$figures = foreach ($log in Find-Data 'logs/*.log') {
    $truth = (Import-Csv -LiteralPath ([IO.Path]::ChangeExtension($log, 'csv'))).EventId
    New-Figure $log.BaseName 'Grouping accuracy' (Get-GroupingAccuracy ($log | ConvertFrom-Log).Event $truth)
    New-Figure $log.BaseName 'Known later' (Get-KnownShare (Get-Content -LiteralPath $log) $truth)
}
$figures
$figures | Group-Object Measure | ForEach-Object { New-Figure 'Mean' $_.Name ($_.Group.Value | Get-Mean) }
