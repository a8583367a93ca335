# Writes one cmdlet's Markdown page.

# Syntax, parameters and types come from the cmdlet, and all prose from the page as it stands.
# Update-MarkdownCommandHelp is not used, as it keeps what the cmdlet has lost and stamps the date.
function Update-Page([Management.Automation.CmdletInfo] $Command, [string] $Path) {
    $help = New-BlankPage $Command
    if (Test-Path -LiteralPath $Path) { Copy-Prose (Import-MarkdownCommandHelp -LiteralPath $Path) $help }
    Save-Page $help $Path
}

function New-BlankPage([Management.Automation.CmdletInfo] $Command) {
    $help = New-CommandHelp $Command
    $help.Aliases = 'None.'
    $help.Notes = ''
    foreach ($parameter in $help.Parameters) {
        $declared = $Command.Parameters[$parameter.Name]
        $type = [Nullable]::GetUnderlyingType($declared.ParameterType) ?? $declared.ParameterType
        $parameter.Type = $type.ToString()
        $parameter.DefaultValue = ''
        $parameter.AcceptedValues.Clear()
        $element = $type.GetElementType() ?? $type
        $sets = $declared.Attributes.Where({ $_ -is [ValidateSet] })
        if ($sets) { $parameter.AddAcceptedValueRange($sets[0].ValidValues) }
        elseif ($element.IsEnum) { $parameter.AddAcceptedValueRange($element.GetEnumNames()) }
        if ($parameter.Name -eq 'WhatIf') {
            $parameter.Description = 'Shows what would be written, and writes nothing.'
        }
        if ($parameter.Name -eq 'Confirm') { $parameter.Description = 'Asks before writing.' }
    }
    # PlatyPS adds the types that the last MAML listed.
    $piped = @($Command.Parameters.Values.Where({
        $_.ParameterSets.Values.Where({ $_.ValueFromPipeline -or $_.ValueFromPipelineByPropertyName })
    }))
    Set-TypeList $help.Inputs @($piped | ForEach-Object {
        ([Nullable]::GetUnderlyingType($_.ParameterType) ?? $_.ParameterType).ToString()
    })
    Set-TypeList $help.Outputs @($Command.OutputType | ForEach-Object Name)
    $help
}

function Set-TypeList([Collections.IList] $List, [string[]] $TypeName) {
    $List.Clear()
    foreach ($name in $TypeName | Select-Object -Unique) {
        $null = $List.Add([Microsoft.PowerShell.PlatyPS.Model.InputOutput]::new($name, '{{ Fill in the Description }}'))
    }
}

function Copy-Prose([object] $From, [object] $To) {
    foreach ($section in 'Synopsis', 'Description', 'Notes') { $To.$section = "$($From.$section)".Trim() }
    foreach ($section in 'Examples', 'RelatedLinks') {
        $To.$section.Clear()
        $To.$section.AddRange($From.$section)
    }
    foreach (
        $list in @{ Section = 'Parameters'; Key = 'Name' }, @{ Section = 'Inputs'; Key = 'Typename' }, @{
            Section = 'Outputs'
            Key = 'Typename'
        }
    ) {
        foreach ($old in $From.($list.Section)) {
            $new = $To.($list.Section) | Where-Object $list.Key -EQ $old.($list.Key)
            if ($new) { $new.Description = $old.Description.Trim() }
            else {
                Write-Warning "$($To.Title) no longer has $($old.($list.Key)). Its text is dropped: $($old.Description)"
            }
        }
    }
}

function Save-Page([object] $Help, [string] $Path) {
    $text = $Help.ToMarkdownString().ReplaceLineEndings("`n") -replace '(?m)^ms\.date: .*\n'
    [IO.File]::WriteAllText($Path, $text.TrimEnd() + "`n")
}
