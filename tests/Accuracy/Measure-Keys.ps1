# Finding a key: on how many logs the first choice of Find-SessionKey parts the lines as the labelled key does.
param()

# The mean, over the lines that have companions under either key, of how far those are the same.
function Get-Agreement([hashtable] $First, [hashtable] $Second) {
    $sizes = [Collections.Generic.Dictionary[string, int]]::new([StringComparer]::Ordinal)
    $lines = @($First.Keys) + @($Second.Keys) | Sort-Object -Unique
    foreach ($line in $lines) {
        foreach ($name in "1 $($First[$line])", "2 $($Second[$line])", "3 $($First[$line])`n$($Second[$line])") {
            $sizes[$name] = 1 + ($sizes.ContainsKey($name) ? $sizes[$name] : 0)
        }
    }

    $shares = foreach ($line in $lines) {
        $one, $other = $First[$line], $Second[$line]
        $companions = ($one ? $sizes["1 $one"] - 1 : 0) + ($other ? $sizes["2 $other"] - 1 : 0)
        if ($companions) { $one -and $other ? 2 * ($sizes["3 $one`n$other"] - 1) / $companions : 0 }
    }
    $shares | Get-Mean
}

function Test-Key([string] $Path, [string] $Patterns) {
    $key = Find-SessionKey -LiteralPath $Path -Top 1 -InformationAction Ignore
    if (-not $key -or -not $Patterns) { return -not $key -and -not $Patterns }

    $chosen = @{}
    if ($Path -like '*.csv') {
        $line = 1
        foreach ($row in Import-Csv -LiteralPath $Path) { $chosen[++$line] = "$($row.($key.GroupBy))" }
    }
    else {
        $how = $key.Pattern ? @{ Pattern = $key.Pattern } : @{}
        foreach ($row in ConvertFrom-Log -LiteralPath $Path @how) { $chosen[[int]$row.Line] = "$($row.($key.GroupBy))" }
    }

    foreach ($pattern in $Patterns.Split(' || ')) {
        $labelled = @{}
        $line = 0
        foreach ($text in [IO.File]::ReadLines($Path)) {
            $labelled[++$line] = [regex]::Match($text, $pattern).Groups['key'].Value
        }
        if ((Get-Agreement $labelled $chosen) -ge 0.8) { return $true }
    }
    $false
}

foreach ($labels in Find-Data 'keys/truth.csv') {
    $figures = foreach ($row in Import-Csv -LiteralPath $labels) {
        $path = Convert-Path -LiteralPath (Join-Path $labels.DirectoryName $row.File)
        New-Figure (Split-Path $path -Leaf) 'Right key' ([int](Test-Key $path $row.Pattern))
    }
    $figures
    New-Figure 'Mean' 'Right key' ($figures.Value | Get-Mean)
}
