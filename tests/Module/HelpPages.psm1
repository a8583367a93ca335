# Reads the Markdown pages in docs/cmdlets without PlatyPS.

$Folder = Convert-Path "$PSScriptRoot/../../docs/cmdlets"

function Get-HelpFolder { $Folder }

# The parts of a text under its headings of one level, in order.
function Split-Section([string] $Text, [string] $Marker) {
    $sections = [ordered]@{}
    $parts = $Text -split "(?m)^$Marker (.+)`n"
    for ($i = 1; $i -lt $parts.Count; $i += 2) { $sections[$parts[$i]] = $parts[$i + 1].Trim() }
    $sections
}

function Read-HelpPage([string] $Name) {
    $text = [IO.File]::ReadAllText((Join-Path $Folder "$Name.md")).ReplaceLineEndings("`n")
    $sections = Split-Section $text '##'
    $parameters = [ordered]@{}
    foreach ($entry in (Split-Section $sections.PARAMETERS '###').GetEnumerator().Where({ $_.Key -like '-*' })) {
        $prose, $yaml = $entry.Value -split '```yaml'
        $parameters[$entry.Key.Substring(1)] = @{ Prose = $prose.Trim(); Yaml = $yaml }
    }
    $examples = foreach ($entry in (Split-Section $sections.EXAMPLES '###').GetEnumerator()) {
        $fence = [regex]'(?ms)^```powershell\n(.*?)\n```$'
        @{
            Title = $entry.Key
            Code = @($fence.Matches($entry.Value).ForEach({ $_.Groups[1].Value }))
            Prose = $fence.Replace($entry.Value, '', 1)
        }
    }
    @{
        Text        = $text
        Synopsis    = $sections.SYNOPSIS
        Syntax      = Split-Section $sections.SYNTAX '###'
        Description = $sections.DESCRIPTION
        Examples    = @($examples)
        Parameters  = $parameters
        Inputs      = Split-Section $sections.INPUTS '###'
        Outputs     = Split-Section $sections.OUTPUTS '###'
        Notes       = $sections.NOTES
        Links       = @([regex]::Matches($sections.'RELATED LINKS', '\[(.+?)\]\((.*?)\)').ForEach({
            @{ Text = $_.Groups[1].Value; Uri = $_.Groups[2].Value }
        }))
    }
}

# The items of a YAML list, as PlatyPS writes one.
function Read-YamlList([string] $Yaml, [string] $Key) {
    [regex]::Match($Yaml, "(?m)^${Key}:\n(?:- (.+)\n)+").Groups[1].Captures.ForEach({ $_.Value.Trim('''"') })
}

# A text without its markup and spacing, in which a page and the MAML must agree.
function Get-Wording([string] $Text) {
    $Text -replace '(?m)^```\w*$' -replace '\]\([^)]+\)' -replace '[\s`*\[\]]'
}
