# Times the cmdlets beside the peers that are installed, and writes artifacts/bench/results.md.
# It fails when a run fails or two answers differ; a missed target is only reported.
param(
    # Runs only the workloads that match one of these wildcards. They are in tests/Benchmarks/Workloads.ps1, and
    # 'start-up'.
    [string[]] $Name = '*',
    # Leaves out the peers that match one of these wildcards; '*' for all.
    [string[]] $SkipPeer = @(),
    # Also runs each workload that has a peer at ten times its size, without the peer.
    [switch] $Growth,
    # Multiplies every input's length. The targets are judged only at 1.
    [ValidateRange(0.01, 10)] [double] $Scale = 1,
    # Uses generated inputs even where the standard ones are at hand.
    [switch] $Generate,
    # For how long each side repeats its warm call.
    [ValidateRange(0, 600)] [double] $Seconds = 4,
    [string] $Rscript = 'Rscript',
    # The Python that has hmmlearn.
    [string] $Python = ($IsWindows ? 'python' : 'python3')
)

$folder = Join-Path $Root 'tests/Benchmarks'
Invoke-Dotnet 'build', $folder, '--configuration', 'Release', '--verbosity', 'quiet', '--nologo', '-clp:NoSummary'
$Library = Join-Path $Artifacts 'bin/SequenceModels.Benchmarks/release/SequenceModels.Benchmarks.dll'
# Loaded from memory, so that this shell does not lock the file against the next build.
$null = [Reflection.Assembly]::Load([IO.File]::ReadAllBytes($Library))
foreach ($part in 'Inputs', 'Runs', 'Report') { . "$folder/$part.ps1" }

$sections = [ordered]@{
    'Beside the peers' = @()
    'Pipeline, plain inputs and size' = @()
    'Ten times the data' = @()
    'Start-up' = @()
}
$problems = [Collections.Generic.List[string]]::new()
$versions = [Collections.Generic.SortedSet[string]]::new()

# A list that comes from another shell is one string with commas.
function Test-Match([string] $Text, [string[]] $Pattern) { [bool]($Pattern -split ',').Where({ $Text -like $_ }) }

function Add-Row([string] $Section, [Collections.IDictionary] $Row) {
    $sections[$Section] += $Row
    Write-Host ($Row.Values -join ' | ')
}

function Test-Run([string] $What, [hashtable] $Run) {
    if ($Run['Error']) {
        $problems.Add("$What failed: $($Run.Error)")
        Write-Host $problems[-1]
    }
    -not $Run['Error']
}

function Add-Workload([object] $Workload, [int] $Length) {
    $data = Get-BenchInput $Workload.Data $Length $Generate
    $ours = Invoke-Workload $Workload.Name $data.Path
    if (-not (Test-Run $Workload.Name $ours)) { return }
    $peers, $others = [ordered]@{}, [ordered]@{}
    if ($ours.Baseline) { $others[$Workload.BaselineName] = $ours.Baseline.Answer }
    foreach ($peer in $Workload.Peers) {
        $peers[$peer] = $run = (Test-Match $peer $SkipPeer) ?
            $null : [hashtable](Invoke-Peer $peer $Workload.Name $data.Path)
        if (-not $run -or -not (Test-Run "$($Workload.Name) in $peer" $run)) { continue }
        $others[$peer] = $run.Answer
        $null = $versions.Add($run.Version)
    }
    $differences = @(foreach ($other in $others.Keys) {
            # Answers that are drawn at random scatter more on less data.
            $tolerance = ($Workload.Leeway[$other] ?? $Workload.Tolerance) / [math]::Sqrt([math]::Min(1.0, $Scale))
            Find-Difference $ours.Answer $others[$other] $tolerance |
                ForEach-Object { "$($Workload.Name) differs from ${other}: $_" }
        })
    $problems.AddRange([string[]]$differences)
    $row = [ordered]@{ Workload = $Workload.Name; Input = $data.Label } + (Format-Own $ours)
    $answer = @{ Answer = $differences ? '**differs**' : $others.Count ? 'same' : 'not checked' }
    if ($Workload.Peers) { Add-Row 'Beside the peers' ($row + (Format-PeerCells $Workload $ours $peers) + $answer) }
    else { Add-Row 'Pipeline, plain inputs and size' ($row + (Format-BaselineCells $Workload $ours) + $answer) }
}

# Both sizes are generated: the standard data is too short, and repeating it would give a tree contexts without end.
function Add-Growth([object] $Workload, [int] $Length) {
    $runs = foreach ($size in $Length, (10 * $Length)) {
        $data = Get-BenchInput $Workload.Data $size $true
        $run = Invoke-Workload $Workload.Name $data.Path
        if (-not (Test-Run "$($Workload.Name) on $($data.Label)" $run)) { return }
        $run
    }
    Add-Row 'Ten times the data' ([ordered]@{
        Workload = $Workload.Name
        'Larger input' = $data.Label
    } + (Format-GrowthCells @runs))
}

$all = & "$folder/Workloads.ps1"
$chosen = $all.Where({ Test-Match $_.Name $Name })
$startUp = Test-Match 'start-up' $Name
if (-not $chosen -and -not $startUp) {
    throw "No workload matches '$Name'. The workloads are $($all.Name -join ', ') and start-up."
}
foreach ($workload in $chosen) {
    $length = [math]::Max(100, [int]($workload.Length * $Scale))
    Add-Workload $workload $length
    if ($Growth -and $workload.Peers) { Add-Growth $workload $length }
}
if ($startUp) { Add-Row 'Start-up' (Format-StartUp (Measure-StartUp)) }

# Where the peers are installed is no part of the result.
$given = $PSBoundParameters.GetEnumerator().Where({ $_.Key -notin 'Rscript', 'Python' }).ForEach({
        $_.Value -is [switch] ? "-$($_.Key)" : $_.Value -is [double] ?
            "-$($_.Key) $($_.Value)" : "-$($_.Key) '$($_.Value -join ',')'"
    })
$report = @(
    Format-Machine "./build.ps1 Bench $given".Trim() @($versions)
    foreach ($title in $sections.Keys.Where({ $sections[$_] })) { Format-Section $title $sections[$title] }
    if ($problems) { '### Problems', ''; $problems -replace '\s+', ' ' -replace '^', '- ' }
)
$file = Join-Path $Artifacts 'bench/results.md'
Set-Content -LiteralPath $file -Value $report
'', $report, "Written to $file" | Write-Output
exit [int]($problems.Count -gt 0)
