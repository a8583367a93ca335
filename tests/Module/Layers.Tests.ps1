BeforeAll {
    $source = Join-Path (Split-Path (Get-ManifestPath)) 'src'
    $engine = [SequenceModels.Sequences.Sequence].Assembly
    $families = 'Vlmc', 'Covlmc', 'Bct', 'Hmm', 'Bpho', 'Ngram'
    # A folder of the engine may use its own layer and those before it, except that no family may use another.
    $layers = @('Runtime'), @('Numerics', 'Sequences'), @('Binary', 'Models'), @('ContextTrees'), $families,
        @('Baselines', 'ChangePoints', 'Evaluation', 'Import', 'Logs', 'Merging', 'Plots', 'Reports', 'Storage')
    $rank = @{}
    for ($i = 0; $i -lt $layers.Count; $i++) { $layers[$i] | ForEach-Object { $rank[$_] = $i } }

    # Code reaches another part through a using directive, or by the part's name before one of its types.
    $patterns = @{}
    foreach ($part in $engine.GetTypes().Where({ $_.Namespace -like 'SequenceModels.*' -and -not $_.IsNested }) |
        Group-Object { $_.Namespace.Split('.')[1] }) {
        $patterns[$part.Name] =
            [regex]"\bSequenceModels\.$($part.Name)\b|\b$($part.Name)\.($(($part.Group.Name -replace '`\d+' -match '^\w+$') -join '|'))\b"
    }

    function Get-Reference([string] $Folder) {
        foreach ($file in Get-ChildItem -LiteralPath (Join-Path $source $Folder) -Filter *.cs -Recurse) {
            $code = [IO.File]::ReadAllText($file) -replace '(?m)^\s*//.*|^namespace .*'
            foreach ($part in $patterns.Keys.Where({ $patterns[$_].IsMatch($code) })) {
                [pscustomobject]@{ File = $file.Name; Part = $part }
            }
        }
    }
}

Describe 'The engine' {
    It 'does not reference PowerShell' {
        $engine.GetReferencedAssemblies().Name -match 'Automation|PowerShell' | Should -BeNullOrEmpty
    }

    It 'has every folder in a layer, and a namespace for each' {
        $folders = (Get-ChildItem -LiteralPath "$source/SequenceModels.Engine" -Directory).Name
        $folders.Where({ -not $rank.ContainsKey($_) }) | Should -BeNullOrEmpty
        $patterns.Keys | Sort-Object | Should -Be ($folders | Sort-Object)
    }

    It 'has arrows that point one way' {
        (Get-Reference 'SequenceModels.Engine/Vlmc').Part | Should -Contain 'ContextTrees'
        $wrong = foreach ($part in $patterns.Keys) {
            Get-Reference "SequenceModels.Engine/$part" |
                Where-Object {
                    $_.Part -ne $part -and
                        ($rank[$_.Part] -gt $rank[$part] -or ($part -in $families -and $_.Part -in $families))
                } |
                ForEach-Object { "$part/$($_.File) uses $($_.Part)" }
        }
        $wrong | Should -BeNullOrEmpty
    }
}

Describe 'The cmdlets' {
    It 'of one family do not use another' {
        $wrong = foreach ($family in $families) {
            Get-Reference "SequenceModels.PowerShell/Commands/$family" |
                Where-Object { $_.Part -ne $family -and $_.Part -in $families } |
                ForEach-Object { "$($_.File) uses $($_.Part)" }
        }
        $wrong | Should -BeNullOrEmpty
    }
}
