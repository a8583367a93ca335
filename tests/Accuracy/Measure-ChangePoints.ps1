# Where it changed, by the cover and F1 of van den Burg and Williams (2020). Positions count from 0.
param()

# Both measures take the start of a series for a change.
function Add-Start([int[]] $Changes) { @(0; $Changes) | Where-Object { $null -ne $_ } | Sort-Object -Unique }

# How many marked changes have a found one within 5 positions. Each found one counts once.
function Get-HitCount([int[]] $Marked, [int[]] $Found) {
    $unused = [Collections.Generic.List[int]]$Found
    foreach ($mark in $Marked) {
        $nearest = $unused | Sort-Object { [math]::Abs($_ - $mark) } -Stable | Select-Object -First 1
        if ($null -ne $nearest -and [math]::Abs($nearest - $mark) -le 5) { $null = $unused.Remove($nearest) }
    }
    $Found.Count - $unused.Count
}

function Get-Segment([int[]] $Starts, [int] $Length) {
    0..($Starts.Count - 1) | ForEach-Object { @{ From = $Starts[$_]; To = $Starts[$_ + 1] ?? $Length } }
}

# The mean, over positions, of how well the best found segment overlaps the marked one.
function Get-Cover([int[]] $Marked, [int[]] $Found, [int] $Length) {
    $sum = 0.0
    foreach ($mark in Get-Segment $Marked $Length) {
        $overlaps = foreach ($own in Get-Segment $Found $Length) {
            $both = [math]::Min($mark.To, $own.To) - [math]::Max($mark.From, $own.From)
            $both / ([math]::Max($mark.To, $own.To) - [math]::Min($mark.From, $own.From))
        }
        $sum += ($mark.To - $mark.From) * ($overlaps | Measure-Object -Maximum).Maximum
    }
    $sum / $Length
}

foreach ($file in Find-Data 'series/annotations.json') {
    $marks = Get-Content -LiteralPath $file | ConvertFrom-Json -AsHashtable
    $scores = foreach ($series in $marks.Keys) {
        $values = [double[]](Import-Csv -LiteralPath "$($file.Directory)/$series.csv").Value
        $found = @(Add-Start (Find-SequenceChangePoint -Sequence $values | ForEach-Object { $_.Position - 1 }))
        $people = $marks[$series].ForEach({ , @(Add-Start $_) })
        $recall = $people.ForEach({ (Get-HitCount $_ $found) / $_.Count }) | Get-Mean
        $precision = (Get-HitCount (Add-Start $people.ForEach({ $_ })) $found) / $found.Count
        @{
            Cover = $people.ForEach({ Get-Cover $_ $found $values.Count }) | Get-Mean
            F1 = 2 * $precision * $recall / ($precision + $recall)
        }
    }
    New-Figure 'series' 'Cover' ($scores.Cover | Get-Mean)
    New-Figure 'series' 'F1' ($scores.F1 | Get-Mean)
}
