# How often the 95% interval of Measure-Sequence holds the true entropy rate of a simulated source. It needs no data.
param()
Add-Type -LiteralPath "$PSScriptRoot/Generators.cs"

$sources = @'
Name,Count,Length,Symbols,Lag,Repeat
Fair coin,1,1000,2,1,0.5
Two states; short,1,100,2,1,0.9
Two states; long,1,10000,2,1,0.9
Rare switches,1,1000,2,1,0.99
Echo three back,1,2000,4,3,0.7
Thirty symbols,1,2000,30,1,0.5
Panel,200,20,6,1,0.8
Echo six back,1,2000,4,6,0.7
'@ | ConvertFrom-Csv

foreach ($source in $sources) {
    $truth = [Generators]::EchoRate($source.Symbols, $source.Repeat)
    $rows = foreach ($seed in 0..499) {
        Measure-Sequence (
            [Generators]::Echoes($source.Count, $source.Length, $source.Symbols, $source.Lag, $source.Repeat, $seed)
        )
    }

    $covered = $rows.Where({ $_.Lower -le $truth + 1e-12 -and $truth - 1e-12 -le $_.Upper }).Count
    New-Figure $source.Name 'Covered' ($covered / $rows.Count)
    New-Figure $source.Name 'Mean error' (($rows.EntropyRate | Get-Mean) - $truth)
    New-Figure $source.Name 'Mean width' ($rows.ForEach({ $_.Upper - $_.Lower }) | Get-Mean)
}
