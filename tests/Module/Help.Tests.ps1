# A cmdlet, its page and the MAML must agree. "./build.ps1 Help" refreshes the last two.
BeforeDiscovery {
    $cmdlets = (Get-Module SequenceModels).ExportedCmdlets.Keys | ForEach-Object { @{ Name = $_ } }
}

BeforeAll {
    Import-Module "$PSScriptRoot/HelpPages.psm1"

    function Get-TypeName([type] $Type) { ([Nullable]::GetUnderlyingType($Type) ?? $Type).ToString() }

    function Join-Sorted($Value) { ($Value | Sort-Object -Unique) -join ', ' }

    function Format-Position([int] $Position) { $Position -lt 0 ? 'Named' : "$Position" }
}

Describe 'Help of <Name>' -ForEach $cmdlets {
    BeforeAll {
        $command = Get-Command $Name -Module SequenceModels
        $parameters = @(
            $command.Parameters.Values | Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters)
        )
        $page = Read-HelpPage $Name
    }

    It 'is written, with examples and links that lead somewhere' {
        $page.Text -split "`n" -cmatch '\{\{|\b(TODO|TBD)\b' | Should -BeNullOrEmpty
        $texts = @($page.Synopsis, $page.Description) + $page.Parameters.Values.Prose + $page.Inputs.Values +
            $page.Outputs.Values
        $texts.Where({ "$_".Length -lt 8 }).Count |
            Should -Be 0 -Because 'every section, parameter and type needs a text'
        $page.Examples.Count | Should -BeGreaterThan 0
        foreach ($example in $page.Examples) {
            $example.Title | Should -Match '^Example \d+: \S'
            $example.Code.Count | Should -Be 1 -Because "$($example.Title) needs one powershell block"
        }
        $page.Examples.Code -match [regex]::Escape($Name) | Should -Not -BeNullOrEmpty
        $page.Links.Uri.Where({
            $_ -notmatch '^https://' -and -not (Test-Path -LiteralPath (Join-Path (Get-HelpFolder) ($_ -replace '#.*')))
        }) | Should -BeNullOrEmpty
    }

    It 'describes the cmdlet as it is' {
        $declared = @(
            foreach ($set in $command.ParameterSets) { "set $($set.Name)$(if ($set.IsDefault) { ' (Default)' })" }
            foreach ($type in $command.OutputType) { "output $($type.Name)" }
            foreach ($parameter in $parameters) {
                $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType.GetElementType() ?? $parameter.ParameterType
                $values = $parameter.Attributes.Where({ $_ -is [ValidateSet] }).ValidValues ?? $(
                    if ($type.IsEnum) { $type.GetEnumNames() }
                )
                "-$($parameter.Name) $(Get-TypeName $parameter.ParameterType) aliases $(Join-Sorted $parameter.Aliases) values $(Join-Sorted $values)"
                foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
                    $use = $set.Value
                    "-$($parameter.Name) $($set.Key -replace '__AllParameterSets', '(All)') $(Format-Position $use.Position) $($use.IsMandatory) $($use.ValueFromPipeline) $($use.ValueFromPipelineByPropertyName)"
                }
            })
        $documented = @(
            foreach ($set in $page.Syntax.Keys) { "set $set" }
            foreach ($type in $page.Outputs.Keys) { "output $type" }
            foreach ($entry in $page.Parameters.GetEnumerator()) {
                $yaml = $entry.Value.Yaml
                "-$($entry.Key) $([regex]::Match($yaml, '(?m)^Type: (.+)').Groups[1]) aliases $(Join-Sorted (Read-YamlList $yaml Aliases)) values $(Join-Sorted (Read-YamlList $yaml AcceptedValues))"
                foreach ($set in [regex]::Matches($yaml, '- Name: (.+)\n(?:  \w+: (.+)\n){4}')) {
                    "-$($entry.Key) $($set.Groups[1]) $($set.Groups[2].Captures)"
                }
            })
        $declared.Where({ $_ -notin $documented }) | Should -BeNullOrEmpty -Because 'the page lacks this'
        $documented.Where({ $_ -notin $declared }) | Should -BeNullOrEmpty -Because 'the cmdlet lacks this'
    }

    It 'is what Get-Help shows' {
        $help = Get-Help $Name -Full
        $shown = @(
            $help.Synopsis; "$($help.description.Text)"; "$($help.alertSet.alert.Text)"
            foreach ($example in $help.examples.example) {
                $example.title.Trim('- ')
                $example.code
                "$($example.remarks.Text)"
            }
            foreach ($parameter in $help.parameters.parameter) { $parameter.name; "$($parameter.description.Text)" }
            foreach ($type in @($help.inputTypes.inputType) + $help.returnValues.returnValue | Where-Object { $_ }) {
                $type.type.name
                "$($type.description.Text)"
            })
        $written = @(
            $page.Synopsis; $page.Description; $page.Notes
            foreach ($example in $page.Examples) { $example.Title; $example.Code[0]; $example.Prose }
            foreach ($entry in $page.Parameters.GetEnumerator()) { $entry.Key; $entry.Value.Prose }
            foreach (
                $entry in @($page.Inputs.GetEnumerator()) + @($page.Outputs.GetEnumerator())
            ) { $entry.Key; $entry.Value })
        Get-Wording ($shown -join "`n") | Should -BeExactly (Get-Wording ($written -join "`n"))
        $help.examples.example.code | Should -BeExactly $page.Examples.Code
        @($help.relatedLinks.navigationLink.linkText -replace ' \(docs/.*') | Should -Be $page.Links.Text

        $help.parameters.parameter | ForEach-Object {
            "$($_.name) $($_.type.name) $($_.required) $(Join-Sorted ($_.aliases -split ', ' -ne 'none'))"
        } | Sort-Object |
            Should -Be ($parameters | ForEach-Object {
                "$($_.Name) $(Get-TypeName $_.ParameterType) $($_.ParameterSets.Values.IsMandatory -contains $true) $(Join-Sorted $_.Aliases)"
            } | Sort-Object)
        $help.syntax.syntaxItem | ForEach-Object {
            Join-Sorted $_.parameter.ForEach({ "$($_.name) $($_.position) $($_.required)" })
        } | Sort-Object |
            Should -Be ($command.ParameterSets | ForEach-Object {
                Join-Sorted $_.Parameters.Where({ $_.Name -in $parameters.Name }).ForEach({
                    "$($_.Name) $(Format-Position $_.Position) $($_.IsMandatory)"
                })
            } | Sort-Object)
    }

    It 'has examples that run in an empty folder' {
        foreach ($example in $page.Examples) {
            Push-Location (New-Item (Join-Path $TestDrive (New-Guid)) -ItemType Directory)
            try {
                $ErrorActionPreference = 'Stop'
                $null = & ([scriptblock]::Create($example.Code[0])) 3>$null 6>$null | Out-String -Width 100
            }
            catch { throw "$($example.Title) failed: $_" }
            finally { Pop-Location }
        }
    }
}

Describe 'Help of the module' {
    It 'has no page for a cmdlet that does not exist' {
        (Get-ChildItem -LiteralPath (Get-HelpFolder) -Filter *-*.md).BaseName | Where-Object {
            $_ -notin (Get-Module SequenceModels).ExportedCmdlets.Keys
        } | Should -BeNullOrEmpty
    }

    It 'has an about topic that names every cmdlet' {
        $topic = Get-Help about_SequenceModels | Out-String
        $topic | Should -Match 'SHORT DESCRIPTION'
        (Get-Module SequenceModels).ExportedCmdlets.Keys | Where-Object { $topic -notmatch "\b$_\b" } |
            Should -BeNullOrEmpty
    }

    It 'shows an example as code and prose, without markup' {
        $text = Get-Help New-Vlmc -Examples | Out-String -Width 100
        $text | Should -Match '(?m)^\s+-+ Example 1: .+ -+\s*$'
        $text | Should -Not -Match '`|\x80'
    }
}
