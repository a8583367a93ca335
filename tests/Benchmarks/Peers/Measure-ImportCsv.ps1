# Times Import-Csv as the first call of this shell, and prints lines of "bench name=value".
param(
    # 'Import-Csv' keeps the rows, as any work on sessions must. 'Import-Csv-streamed' only counts them as they pass.
    [Parameter(Mandatory)] [ValidateSet('Import-Csv', 'Import-Csv-streamed')] [string] $Peer,
    [Parameter(Mandatory)] [string] $Path
)
$ErrorActionPreference = 'Stop'

$clock = [Diagnostics.Stopwatch]::StartNew()
$rows = $Peer -eq 'Import-Csv' ? (Import-Csv -LiteralPath $Path) : (Import-Csv -LiteralPath $Path | Measure-Object)
"bench seconds=$($clock.Elapsed.TotalSeconds)"
"bench version=Import-Csv $($PSVersionTable.PSVersion)"
"bench rows=$($rows.Count)"
if ($Peer -eq 'Import-Csv') {
    $users = [Collections.Generic.HashSet[string]]::new([string[]]$rows.User)
    "bench sessions=$($users.Count)"
}
