# Helpers for the tests of Import-Sequence and ConvertTo-Sequence.

$Folder = $null

function Set-DataFolder([string] $Path) { $script:Folder = $Path }

# Writes text exactly as given, by default as UTF-8 without a mark, and returns the path.
function New-DataFile([string] $Name, $Content, [Text.Encoding] $Encoding = [Text.UTF8Encoding]::new($false)) {
    $path = Join-Path $Folder $Name
    [byte[]] $bytes = if ($Content -is [string]) {
        $Encoding.GetPreamble() + $Encoding.GetBytes($Content)
    } else { $Content }
    [IO.File]::WriteAllBytes($path, [byte[]]($bytes ?? [byte[]]::new(0)))
    $path
}

function Compress-Text([string] $Text) {
    $packed = [IO.MemoryStream]::new()
    $gzip = [IO.Compression.GZipStream]::new($packed, [IO.Compression.CompressionLevel]::Optimal)
    $gzip.Write([Text.Encoding]::UTF8.GetBytes($Text))
    $gzip.Dispose()
    , $packed.ToArray()
}

# Sequences as one line: values parted by spaces, ? for a gap, and ' / ' between sequences. Any warning fails the test.
function Show-Sequence([switch] $WithId) {
    @(foreach ($sequence in $input) {
            if ($sequence -is [Management.Automation.WarningRecord]) { throw "Unexpected warning: $sequence" }
            $values = @(foreach ($value in $sequence.Symbols) { $null -eq $value ? '?' : $value -join '&' }) -join ' '
            $WithId ? "$($sequence.Id): $values" : $values
        }) -join ' / '
}

function Read-Sample([string] $Name, $Content, [hashtable] $With = @{}, [switch] $WithId) {
    Import-Sequence (New-DataFile $Name $Content) @With 3>&1 | Show-Sequence -WithId:$WithId
}
