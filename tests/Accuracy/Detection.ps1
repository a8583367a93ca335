# Measures of verdicts against labels. A row has a Verdict, a Label (1 for an anomaly) and a Weight.

function Get-Weight([object[]] $Rows) { [double]($Rows | Measure-Object Weight -Sum).Sum }

function Get-F1([object[]] $Rows) {
    $flagged = $Rows.Where({ $_.Verdict.IsAnomaly })
    2 * (Get-Weight $flagged.Where({ $_.Label })) / ((Get-Weight $flagged) + (Get-Weight $Rows.Where({ $_.Label })))
}

function Get-FalseAlarmRate([object[]] $Rows) {
    $normal = $Rows.Where({ -not $_.Label })
    (Get-Weight $normal.Where({ $_.Verdict.IsAnomaly })) / (Get-Weight $normal)
}

# The highest F1 of any threshold. Sessions of equal score are flagged together.
function Get-BestF1([object[]] $Rows) {
    $anomalies = Get-Weight $Rows.Where({ $_.Label })
    $hits = $flagged = $best = 0.0
    $lastScore = [double]::PositiveInfinity
    foreach ($row in $Rows | Sort-Object { $_.Verdict.Score } -Descending) {
        if ($row.Verdict.Score -lt $lastScore) { $best = [math]::Max($best, 2 * $hits / ($flagged + $anomalies)) }
        $lastScore = $row.Verdict.Score
        $flagged += $row.Weight
        $hits += $row.Weight * $row.Label
    }
    [math]::Max($best, 2 * $hits / ($flagged + $anomalies))
}
