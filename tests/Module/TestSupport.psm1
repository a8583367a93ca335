# Helpers that every test file may use.

$Manifest = Convert-Path "$PSScriptRoot/../../SequenceModels.psd1"

function Get-ManifestPath { $Manifest }

# Asserts that a script fails with one of our errors, by id and by a wildcard on the message.
function Assert-Fault([scriptblock] $Script, [string] $Id, [string] $Message = '*') {
    $record = $null
    try { $null = & $Script } catch { $record = $_ }
    $record | Should -Not -BeNullOrEmpty -Because "an error $Id was expected"
    $record.FullyQualifiedErrorId | Should -BeLike "$Id,*" -Because $record.Exception.Message
    $record.Exception.Message | Should -BeLike $Message
}

# Asserts that numbers agree, relatively above 1. Arrays are flattened row by row.
function Assert-Near($Actual, $Expected, [double] $Tolerance = 1e-9) {
    $got, $want = @(Expand-Value $Actual), @(Expand-Value $Expected)
    $got.Count | Should -Be $want.Count
    for ($i = 0; $i -lt $want.Count; $i++) {
        if (
            $null -ne $got[$i] -and
                [math]::Abs(
                    [double]$got[$i] - [double]$want[$i]
                ) -le $Tolerance * [math]::Max(1.0, [math]::Abs([double]$want[$i]))
        ) { continue }
        throw "Value $($i + 1) is '$($got[$i])', expected $($want[$i]) within $Tolerance."
    }
}

function Expand-Value($Value) {
    if ($Value -isnot [Collections.IEnumerable] -or $Value -is [string]) { return $Value }
    foreach ($item in $Value) { Expand-Value $item }
}

# The text of the warnings that a script writes.
function Get-Warning([scriptblock] $Script) {
    (& $Script 3>&1).Where({ $_ -is [Management.Automation.WarningRecord] }).Message
}

function Use-Culture([string] $Name, [scriptblock] $Script) {
    $before = [cultureinfo]::CurrentCulture
    [cultureinfo]::CurrentCulture = $Name
    try { & $Script } finally { [cultureinfo]::CurrentCulture = $before }
}

# Seeded text in which each character repeats the one two before it with probability $Repeat.
function New-TestText([int] $Length, [int] $Seed = 1, [string] $Alphabet = 'abc', [double] $Repeat = 0.6) {
    $random = [Random]::new($Seed)
    $text = [char[]]::new($Length)
    for ($i = 0; $i -lt $Length; $i++) {
        $text[$i] = $i -ge 2 -and
            $random.NextDouble() -lt $Repeat ? $text[$i - 2] : $Alphabet[$random.Next($Alphabet.Length)]
    }
    [string]::new($text)
}
