BeforeAll {
    $root = Split-Path (Get-ManifestPath)
    $engine = Join-Path $root 'src/SequenceModels.Engine'
    $families = 'Vlmc', 'Covlmc', 'Bct', 'Hmm', 'Bpho', 'Ngram'

    # Every edge that is allowed. A part is a top folder of the engine, or a folder of Models.
    $allowed = @{
        Core = @()
        Reading = 'Core'
        Contracts = 'Core'
        ContextTrees = 'Core', 'Contracts'
        Analysis = 'Core', 'Reading', 'Contracts', 'ContextTrees' + $families
        Output = 'Core', 'Reading', 'Contracts', 'ContextTrees', 'Analysis' + $families
    }
    foreach ($family in $families) { $allowed[$family] = 'Core', 'Contracts', 'ContextTrees' }

    function Read-Code([string] $Folder) {
        foreach ($file in Get-ChildItem -LiteralPath $Folder -Filter *.cs -Recurse) {
            $steps = [IO.Path]::GetRelativePath($Folder, $file.FullName) -split '[\\/]'
            $code = [IO.File]::ReadAllText($file) -replace '(?m)^\s*//.*'
            [pscustomobject]@{
                Name = $file.Name
                Part = $steps[0] -eq 'Models' ? $steps[1] : $steps[0]
                Namespace = [regex]::Match($code, '(?m)^namespace SequenceModels\.(\w+)').Groups[1].Value
                Code = $code -replace '(?m)^namespace .*'
            }
        }
    }

    $files = Read-Code $engine | Where-Object Namespace
    $owners = $files | Group-Object Namespace -AsHashTable

    # Code reaches a namespace through a using directive, or by its name before one of its types.
    $types = [SequenceModels.Sequences.Sequence].Assembly.GetTypes().Where({ -not $_.IsNested })
    $patterns = @{}
    foreach ($name in $owners.Keys) {
        $own = $types.Where({ $_.Namespace -eq "SequenceModels.$name" }).Name -replace '`\d+' -match '^\w+$'
        $patterns[$name] = [regex]"\bSequenceModels\.$name\b|\b$name\.($(@($own; 'NoType') -join '|'))\b"
    }

    function Get-UsedPart($File) {
        $patterns.Keys.Where({ $patterns[$_].IsMatch($File.Code) }).ForEach({ $owners[$_][0].Part })
    }
}

Describe 'The engine' {
    It 'does not reference PowerShell' {
        $references = [SequenceModels.Sequences.Sequence].Assembly.GetReferencedAssemblies()
        $references.Name -match 'Automation|PowerShell' | Should -BeNullOrEmpty
    }

    It 'has five layers, and no namespace in two parts' {
        (Get-ChildItem -LiteralPath $engine -Directory).Name |
            Should -Be 'Analysis', 'Core', 'Models', 'Output', 'Reading'
        $files.Part | Sort-Object -Unique | Should -Be ($allowed.Keys | Sort-Object)
        $owners.Keys.Where({ @($owners[$_].Part | Sort-Object -Unique).Count -gt 1 }) | Should -BeNullOrEmpty
    }

    It 'has only the edges that are allowed' {
        $files.Where({ $_.Part -eq 'Vlmc' }).ForEach({ Get-UsedPart $_ }) | Should -Contain 'ContextTrees'
        $wrong = foreach ($file in $files) {
            Get-UsedPart $file | Where-Object { $_ -ne $file.Part -and $_ -notin $allowed[$file.Part] } |
                ForEach-Object { "$($file.Part)/$($file.Name) uses $_" }
        }
        $wrong | Should -BeNullOrEmpty
    }
}

Describe 'The cmdlets' {
    It 'of one family do not use another' {
        $commands = Read-Code "$root/src/SequenceModels.PowerShell/Commands" | Where-Object Part -In $families
        $commands | Should -Not -BeNullOrEmpty
        $wrong = foreach ($file in $commands) {
            Get-UsedPart $file | Where-Object { $_ -ne $file.Part -and $_ -in $families } |
                ForEach-Object { "$($file.Name) uses $_" }
        }
        $wrong | Should -BeNullOrEmpty
    }
}

Describe 'A folder of code' {
    It 'holds at most 20 files' {
        $crowded = Get-ChildItem -LiteralPath "$root/src", "$root/tests/Engine", "$root/tests/Module" -File -Recurse |
            Group-Object DirectoryName | Where-Object Count -GT 20
        $crowded.Name | Should -BeNullOrEmpty
    }
}
