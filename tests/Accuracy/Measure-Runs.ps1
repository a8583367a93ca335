# Failed runs: how early Compare-Log lists the lines that tell why a build failed.
param()

function Get-LineCount([string] $Path) {
    $bytes = [IO.Compression.GZipStream]::new([IO.File]::OpenRead($Path), [IO.Compression.CompressionMode]::Decompress)
    $reader = [IO.StreamReader]::new($bytes)
    try { $reader.ReadToEnd().Split("`n").Count - 1 } finally { $reader.Dispose() }
}

# The marked lines that are not listed share the last rank with all other lines.
function Get-AveragePrecision([int[]] $Ranked, [int[]] $Marked, [int] $LineCount) {
    $unlisted = [Collections.Generic.HashSet[int]]::new($Marked)
    $sum = 0
    for ($rank = 1; $rank -le $Ranked.Count; $rank++) {
        if ($unlisted.Remove($Ranked[$rank - 1])) { $sum += ($Marked.Count - $unlisted.Count) / $rank }
    }
    ($sum + $unlisted.Count * $Marked.Count / $LineCount) / $Marked.Count
}

$figures = foreach ($case in Find-Data 'runs/*-*') {
    $source = $case.Name.Split('-')[0]
    $marked = [int[]](Get-Content -LiteralPath "$case/marked.txt")
    $good = "$([WildcardPattern]::Escape($case))/good*.log.gz"
    $ranked = (Compare-Log -LiteralPath "$case/bad.log.gz" -ReferencePath $good | Where-Object Line).Line
    New-Figure $source 'Average precision' (Get-AveragePrecision $ranked $marked (Get-LineCount "$case/bad.log.gz"))
    New-Figure $source 'A marked line in the first ten' ([int][bool]$ranked[0..9].Where({ $_ -in $marked }))
}
$figures | Group-Object Data, Measure | ForEach-Object {
    New-Figure $_.Group[0].Data $_.Group[0].Measure ($_.Group.Value | Get-Mean)
}
