# Starts the processes that are measured, and reads what they print.

function Invoke-Workload([string] $Workload, [string] $Path, [switch] $OneThread) {
    $processors = $env:DOTNET_PROCESSOR_COUNT
    try {
        if ($OneThread) { $env:DOTNET_PROCESSOR_COUNT = '1' }
        $output = @(Invoke-Pwsh (Join-Path $PSScriptRoot 'Measure-Workload.ps1') @(
                '-Name', $Workload, '-Path', $Path, '-Library', $Library, '-Seconds', "$Seconds"))
    }
    finally { $env:DOTNET_PROCESSOR_COUNT = $processors }
    $LASTEXITCODE -or -not $output ? @{
        Error = "The process ended with exit code $LASTEXITCODE."
    } : ($output[-1] | ConvertFrom-Json -AsHashtable)
}

# The program that runs a peer, and then its arguments.
function Get-PeerCommand([string] $Peer, [string] $Workload, [string] $Path) {
    $folder = Join-Path $PSScriptRoot 'Peers'
    switch -Wildcard ($Peer) {
        'Import-Csv*' { 'Invoke-Pwsh', "$folder/Measure-ImportCsv.ps1", @($Peer, $Path) }
        'Drain3' { $Python, "$folder/run_drain3.py", $Path }
        'KenLM' { $Python, "$folder/run_kenlm.py", $Path, $KenLM }
        'hmmlearn' { $Python, "$folder/run_hmmlearn.py", $Peer, $Workload, $Path, "$Seconds" }
        # With no time to repeat in, the first call is the one that counts.
        'changepoint' { $Rscript, "$folder/run.R", $Peer, $Workload, $Path, '0' }
        default { $Rscript, "$folder/run.R", $Peer, $Workload, $Path, "$Seconds" }
    }
}

# A peer's Version, Seconds and Answer, or its Error; nothing when it is not installed.
function Invoke-Peer([string] $Peer, [string] $Workload, [string] $Path) {
    $program, $arguments = Get-PeerCommand $Peer $Workload $Path
    if (-not (Get-Command $program -ErrorAction Ignore)) { return }
    $output = @(& $program @arguments 2>&1).ForEach({ "$_" })
    if ($LASTEXITCODE) { return @{ Error = ($output | Select-Object -Last 3) -join ' ' } }
    # The peers print lines of their own too.
    $facts = ($output -match '^bench ' -replace '^bench ') -join "`n" | ConvertFrom-StringData
    if (-not $facts.Count) { return }
    $answer = @{}
    foreach ($key in $facts.Keys.Where({ $_ -notin 'version', 'seconds' })) { $answer[$key] = [double]$facts[$key] }
    @{ Version = $facts.version; Seconds = [double]$facts.seconds; Answer = $answer }
}

# A line for each of the other side's numbers that is not ours.
function Find-Difference([hashtable] $Ours, [hashtable] $Theirs, [double] $Tolerance) {
    if (-not $Theirs.Count) { 'no answer' }
    foreach ($key in $Theirs.Keys | Sort-Object) {
        if ($null -eq $Ours[$key]) { "$key is missing"; continue }
        $a, $b = [double]$Ours[$key], [double]$Theirs[$key]
        $allowed = [double]::IsInteger($a) -and
            [double]::IsInteger($b) ? 0 : $Tolerance * [math]::Max(1.0, [math]::Abs($b))
        if (-not ([math]::Abs($a - $b) -le $allowed)) { "$key is $a against $b" }
    }
}

# The median seconds from start to exit of an empty shell, of one that imports a module with nothing in it, and of one
# that imports ours. They take turns.
function Measure-StartUp {
    $folder = (New-Item $InputFolder -ItemType Directory -Force).FullName
    Set-Content -LiteralPath "$folder/Empty.ps1" -Value ''
    Set-Content -LiteralPath "$folder/Import.ps1" -Value 'Import-Module $args[0] -ErrorAction Stop'
    Set-Content -LiteralPath "$folder/Nothing.psd1" -Value "@{ ModuleVersion = '1.0' }"
    $starts = [ordered]@{
        Empty   = { Invoke-Pwsh "$folder/Empty.ps1" }
        Nothing = { Invoke-Pwsh "$folder/Import.ps1" "$folder/Nothing.psd1" }
        Import  = { Invoke-Pwsh "$folder/Import.ps1" (Join-Path $Root 'SequenceModels.psd1') }
    }
    $rounds = 21
    $times = @{ Empty = @(); Nothing = @(); Import = @() }
    foreach ($kind in @($starts.Keys) * $rounds) {
        $times[$kind] += (Measure-Command $starts[$kind]).TotalSeconds
        if ($LASTEXITCODE) { throw 'The module could not be imported.' }
    }
    $medians = @{}
    foreach ($kind in $starts.Keys) { $medians[$kind] = ($times[$kind] | Sort-Object)[$rounds -shr 1] }
    $medians
}
