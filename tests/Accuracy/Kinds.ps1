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
    foreach ($sequence in $Sequences) { , $sequence.ForEach({ "e$($ranked.Name.IndexOf($_))" }) }
}

function Get-UnseenCollection {
    $kinds = [ordered]@{}
    foreach ($file in 'book1', 'book2', 'paper1', 'paper2' | ForEach-Object { Find-Data "text/calgary/$_" }) {
        $words = [regex]::Matches([IO.File]::ReadAllText($file).ToLowerInvariant(), '[a-z]+').Value
        $kinds[$file.Name] = Split-Evenly $words 100
    }
    New-Collection 'words' $kinds

    $kinds = [ordered]@{}
    foreach ($file in 'OpenStack', 'Proxifier', 'Windows', 'Linux' | ForEach-Object { Find-Data "logs/$_.csv" }) {
        $kinds[$file.BaseName] = Rename-ByRank (Split-Evenly (Import-Csv -LiteralPath $file).EventId 20)
    }
    New-Collection 'logs' $kinds

    $kinds = [ordered]@{}
    foreach ($file in 'biofam', 'health' | ForEach-Object { Find-Data "gaps/$_.csv" }) {
        $people = Import-Csv -LiteralPath $file | Select-Object -First 300
        $kinds[$file.BaseName] = Rename-ByRank @($people.ForEach({ , $_.Truth.Split(' ')[0..10] }))
    }
    New-Collection 'panels' $kinds

    $kinds = [ordered]@{}
    foreach ($topic in 1..6) { $kinds["topic$topic"] = [Generators]::Topic($topic) }
    New-Collection 'topics' $kinds
}
