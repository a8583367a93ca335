# Starts Start-Watcher.ps1 in a process of its own, and waits for what it writes.

function Start-Watcher([string] $Folder, [string] $Path) {
    $start = [Diagnostics.ProcessStartInfo]::new([Environment]::ProcessPath)
    $arguments = @(
        if ([IO.Path]::GetFileNameWithoutExtension($start.FileName) -eq 'dotnet') { "$PSHOME/pwsh.dll" }
        '-NoProfile', '-File', "$PSScriptRoot/Start-Watcher.ps1", $Folder, $Path
    )
    $arguments.ForEach({ $start.ArgumentList.Add($_) })
    [Diagnostics.Process]::Start($start)
}

function Get-Size([string] $Path) { [IO.File]::Exists($Path) ? [IO.FileInfo]::new($Path).Length : 0 }

# Waits until a file is larger than it was, and runs a script between its looks.
function Wait-Growth([Diagnostics.Process] $Watcher, [string] $Path, [long] $Size, [scriptblock] $Meanwhile = {}) {
    $patience = [Diagnostics.Stopwatch]::StartNew()
    while ((Get-Size $Path) -le $Size) {
        if ($Watcher.HasExited) { throw "The watcher ended by itself, with the code $($Watcher.ExitCode)." }
        if ($patience.Elapsed.TotalMinutes -gt 10) { throw "The watcher added nothing to $Path." }
        & $Meanwhile
        [Threading.Thread]::Sleep(20)
    }
}
