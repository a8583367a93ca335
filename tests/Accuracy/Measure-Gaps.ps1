# What the gaps held: how often Repair-Sequence is right, and whether its probabilities say how often.
param()

$scored = foreach ($file in Find-Data 'gaps/*.csv') {
    $rows = Import-Csv -LiteralPath $file
    $all = @($rows.ForEach({ , @(foreach ($symbol in $_.Events.Split(' ')) { $symbol -ceq 'NA' ? $null : $symbol }) }))
    $truth = @($rows.ForEach({ , $_.Truth.Split(' ') }))
    foreach ($gap in Repair-Sequence $all -Detailed) {
        $isRight = $gap.Symbol -ceq $truth[$gap.SequenceId - 1][$gap.Position - 1]
        [pscustomobject]@{ Data = $file.BaseName; Probability = $gap.Probability; Right = [int]$isRight }
    }
}

foreach ($set in $scored | Group-Object Data) {
    New-Figure $set.Name 'Right' ($set.Group.Right | Get-Mean)
    New-Figure $set.Name 'Mean probability' ($set.Group.Probability | Get-Mean)

    # The distance between probability and share right, in ten bins of probability, as a mean over the gaps.
    $errors = $set.Group | Group-Object { [math]::Floor(10 * $_.Probability) } | ForEach-Object {
        [math]::Abs(($_.Group.Right | Get-Mean) - ($_.Group.Probability | Get-Mean)) * $_.Count / $set.Count
    }
    New-Figure $set.Name 'Calibration error' ($errors | Measure-Object -Sum).Sum
}
