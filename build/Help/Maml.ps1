# Turns the Markdown pages into the MAML that Get-Help reads. Get-Help prints text as it stands, so markup is taken out.

function Export-Maml([string[]] $Page, [string] $Folder) {
    $topics = @(Import-MarkdownCommandHelp -LiteralPath $Page)
    foreach ($topic in $topics) {
        foreach ($section in 'Synopsis', 'Description') { $topic.$section = ConvertTo-PlainText $topic.$section }
        $topic.Notes = ConvertTo-PlainText $topic.Notes
        foreach ($item in @($topic.Parameters) + $topic.Inputs + $topic.Outputs) {
            $item.Description = ConvertTo-PlainText $item.Description
        }
        # There is no online version, and the guides are installed with the module.
        $topic.Metadata.Remove('HelpUri')
        foreach ($link in $topic.RelatedLinks | Where-Object Uri -NotMatch '^https?:') {
            if ($link.Uri -like '../*') { $link.LinkText += " (docs/$($link.Uri.Substring(3)))" }
            $link.Uri = ''
        }
    }
    $file = $topics | Export-MamlCommandHelp -OutputFolder (Join-Path $Artifacts 'help') -Force
    $maml = [xml](Get-Content -LiteralPath $file.FullName -Raw)
    foreach ($command in $maml.DocumentElement.ChildNodes) {
        $examples = $topics.Where({ $_.Title -eq $command.details.name })[0].Examples
        $nodes = @($command.GetElementsByTagName('command:example'))
        for ($i = 0; $i -lt $nodes.Count; $i++) { Set-Example $nodes[$i] $examples[$i].Remarks }
        if (-not $command['maml:alertSet'].InnerText) { $null = $command.RemoveChild($command['maml:alertSet']) }
    }
    $writer = [Xml.XmlWriter]::Create((Join-Path $Folder $file.Name), [Xml.XmlWriterSettings]@{
        Indent = $true
        NewLineChars = "`n"
        Encoding = [Text.UTF8Encoding]::new($false)
    })
    try { $maml.Save($writer) } finally { $writer.Dispose() }
}

# PlatyPS puts a whole example, fences included, in the introduction. Get-Help wants the code, then the remarks.
function Set-Example([Xml.XmlElement] $Example, [string] $Markdown) {
    $before, $code,
        $after = [regex]::new('(?ms)^```powershell\n(.*?)\n```$').Split($Markdown.ReplaceLineEndings("`n"), 2)
    $null = $Example.RemoveChild($Example['maml:introduction'])
    $Example['dev:code'].InnerText = "$code"
    $paragraph = $Example.OwnerDocument.CreateElement('maml:para', $Example['maml:title'].NamespaceURI)
    $paragraph.InnerText = ConvertTo-PlainText "$before`n`n$after"
    $null = $Example['dev:remarks'].AppendChild($paragraph)
}

function ConvertTo-PlainText([string] $Markdown) {
    # Even parts are prose, and odd parts are the insides of fences.
    $parts = $Markdown.ReplaceLineEndings("`n") -split '(?m)^```\w*$'
    $blocks = for ($i = 0; $i -lt $parts.Count; $i++) {
        if ($i % 2) { $parts[$i].Trim("`n"); continue }
        # Get-Help wraps to the window, so only list items and table rows keep their line breaks.
        $prose = $parts[$i].Trim() -replace '(?<=\S)\n *(?![-*] |\d+\. |\|)(?=\S)', ' '
        $prose -replace '`([^`]+)`|\[([^\]]+)\]\([^)]+\)|\*\*([^*]+)\*\*', { $_.Result('$1$2$3').Replace('`', '') }
    }
    ($blocks | Where-Object { $_ }) -join "`n`n"
}
