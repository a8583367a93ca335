# What kinds there are: how well Group-Sequence finds known kinds, when their number is given and when it is not.
param()
Add-Type -LiteralPath "$PSScriptRoot/Generators.cs"
. "$PSScriptRoot/Kinds.ps1"

$tuned = foreach ($file in Find-Data 'clusters/*.csv') {
    [pscustomobject]@{ Name = $file.BaseName; Rows = Import-Csv -LiteralPath $file }
}

foreach ($collection in @($tuned) + (Get-UnseenCollection) | Where-Object { $_ }) {
    $labels = $collection.Rows.Label
    $all = @($collection.Rows.ForEach({ , $_.Events.Split(' ') }))
    $given = (Group-Sequence $all -Count @($labels | Sort-Object -Unique -CaseSensitive).Count -Seed 1).Cluster
    $alone = (Group-Sequence $all -Seed 1).Cluster

    New-Figure $collection.Name 'Rand index, count given' ([Generators]::AdjustedRand($given, $labels))
    New-Figure $collection.Name 'Rand index, count chosen' ([Generators]::AdjustedRand($alone, $labels))
    New-Figure $collection.Name 'Count chosen' ($alone | Measure-Object -Maximum).Maximum
}
