# What comes next: the held-out log-loss of New-Ngram, and of each family on three long sequences.
param()

function Get-HeldOutBit([array] $All, [int] $FittedCount, [array] $Alphabet, [switch] $Session) {
    $model = New-Ngram -Sequence $All[0..($FittedCount - 1)] -Alphabet $Alphabet -Session:$Session
    $later = $All[$FittedCount..($All.Count - 1)]
    (Measure-SequenceModel $model -Sequence $later -Initial Extended).LogLoss / [math]::Log(2)
}

foreach ($file in Find-Data 'cases/*.csv') {
    $cases = $file | Import-Sequence -Column Activity -GroupBy Case
    $fittedCount = [math]::Floor($cases.Count * 2 / 3)
    $model = $cases | Select-Object -First $fittedCount | New-Ngram -Alphabet $cases[0].Alphabet -Session
    $rows = Get-SequencePrediction $model -Sequence ($cases | Select-Object -Skip $fittedCount)
    $nats = $rows.Where({ $_.Position -gt 1 }).ForEach({ - [math]::Log($_.Probability) }) | Get-Mean
    New-Figure $file.BaseName 'Nats an event' $nats
}

$calgary = foreach ($file in Find-Data 'text/calgary/*') {
    Get-HeldOutBit ([int[]][IO.File]::ReadAllBytes($file)) ([math]::Floor($file.Length / 2)) (0..255)
}
if ($calgary) { New-Figure 'calgary' 'Bits a byte' ($calgary | Get-Mean) }

foreach ($file in Find-Data 'text/words.txt') {
    $words = [IO.File]::ReadAllLines($file)
    $alphabet = [string[]][Collections.Generic.HashSet[string]]::new($words)
    New-Figure 'words' 'Bits a word' (Get-HeldOutBit $words ([math]::Floor($words.Count / 2)) $alphabet)
}

foreach ($file in Find-Data 'text/clicks.txt') {
    $visits = $file | Import-Sequence -Format Token -AsText | Select-Object -First 15000
    New-Figure 'clicks' 'Bits a click' (Get-HeldOutBit $visits 10000 $visits[0].Alphabet -Session)
}

foreach ($file in 'pewee.txt', 'lambda.fasta', 'sp500.txt' | ForEach-Object { Find-Data $_ }) {
    $rows = $file | Import-Sequence | Compare-SequenceModel -Seed 1 | Where-Object LogLoss
    $rows | ForEach-Object { New-Figure $file.BaseName "Nats a symbol, $($_.Family)" $_.LogLoss }
    New-Figure $file.BaseName 'Standard error' $rows[0].StandardError
}
