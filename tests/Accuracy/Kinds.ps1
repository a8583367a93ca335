# Collections of known kinds that no default was chosen on. Each has a Name, and Rows with a Label and Events.

function New-Collection([string] $Name, [Collections.IDictionary] $Kinds) {
    $rows = foreach ($label in $Kinds.Keys) {
        foreach ($events in $Kinds[$label]) { [pscustomobject]@{ Label = $label; Events = $events -join ' ' } }
    }
    if ($Kinds.Count -gt 1) { [pscustomobject]@{ Name = $Name; Rows = $rows } }
}

function Split-Evenly([string[]] $Symbols, [int] $Length) {
    $count = [math]::Min(100, [math]::Floor($Symbols.Count / $Length))
    foreach ($start in 0..($count - 1)) { , $Symbols[($start * $Length)..(($start + 1) * $Length - 1)] }
}

# Names the symbols by how common they are, so that the names do not tell the kind.
function Rename-ByRank([array] $Sequences) {
    $ranked = $Sequences | ForEach-Object { $_ } | Group-Object -CaseSensitive | Sort-Object Count -Descending -Stable
    [string[]] $names = $ranked.Name
    foreach ($sequence in $Sequences) { , $sequence.ForEach({ "e$($names.IndexOf("$_"))" }) }
}

# The first 150 sequences, cut at 60 symbols.
function Select-Start { $input | Select-Object -First 150 | ForEach-Object { , @($_ | Select-Object -First 60) } }

function Get-UnseenCollection {
    $kinds = [ordered]@{}
    foreach ($name in 'adfa', 'sendmail-unm', 'shell-6', 'train-ticket') {
        foreach ($file in Find-Data "attributes/$name/train.csv.gz") {
            $sessions = $file | Import-Sequence -Column Event -GroupBy Session -AsText
            $kinds[$name] = Rename-ByRank ($sessions | ForEach-Object { , $_.Symbols } | Select-Start)
        }
    }
    New-Collection 'traces' $kinds

    $kinds = [ordered]@{}
    $paths = 'sessions/hdfs/train.txt', 'sessions/bgl/train.txt', 'text/clicks.txt'
    foreach ($file in $paths | ForEach-Object { Find-Data $_ }) {
        $sessions = Get-Content -LiteralPath $file -TotalCount 1000 | ForEach-Object { , (-split $_) }
        $kinds[$file.Directory.Name] = Rename-ByRank ($sessions | Select-Start)
    }
    New-Collection 'sessions' $kinds

    $kinds = [ordered]@{}
    foreach ($file in 'BGL', 'HPC' | ForEach-Object { Find-Data "logs/$_.csv" }) {
        $kinds[$file.BaseName] = Rename-ByRank (Split-Evenly (Import-Csv -LiteralPath $file).EventId 20)
    }
    New-Collection 'logs' $kinds

    # Eleven years of each person, or eleven half-years.
    $kinds = [ordered]@{}
    foreach ($file in 'mvad', 'health' | ForEach-Object { Find-Data "gaps/$_.csv" }) {
        $kept = 0..10 | ForEach-Object { $file.BaseName -eq 'mvad' ? 6 * $_ : $_ }
        $people = Import-Csv -LiteralPath $file | ForEach-Object { , $_.Truth.Split(' ')[$kept] }
        $kinds[$file.BaseName] = Rename-ByRank ($people | Select-Start)
    }
    New-Collection 'panels' $kinds

    $kinds = [ordered]@{}
    foreach ($topic in 1..6) { $kinds["topic$topic"] = [Generators]::Topic(100 + $topic) }
    New-Collection 'topics' $kinds
}
