<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Find-CtxNode</command:name>
      <maml:description>
        <maml:para>Finds the node of a context in a tree.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>CtxNode</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns the node whose context is exactly the one given, or nothing when the tree does not have it. A symbol outside the tree's alphabet is an error.

A node's GetSymbols() gives its context as an array. GetPositions() gives the position at which each occurrence ends in the training data, and GetSequenceIds() the sequence of each.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-CtxNode</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Tree</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ContextTree</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Context</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Context</maml:name>
        <maml:description>
          <maml:para>The context, oldest symbol first: an array of symbols, or the text that a node's Context shows. An empty string is the root.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A context tree, a VLMC, a COVLMC or a BCT tree.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.ContextTrees.ContextTree</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A tree of any family.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ContextNode</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A node, with Context, Depth, Count, IsContext, and for each symbol a count N_&lt;symbol&gt; and a probability P_&lt;symbol&gt;.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See what follows a context, and where it occurs ---------</maml:title>
        <dev:code>$node = New-CtxTree 'abracadabra' | Find-CtxNode -Context 'ab'
$node
$node.GetPositions()</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Name a context of words ---------</maml:title>
        <dev:code>$tree = New-CtxTree ('open', 'read', 'close', 'open', 'read', 'read', 'close')
Find-CtxNode $tree 'open', 'read'
Find-CtxNode $tree 'open &gt; read'</dev:code>
        <dev:remarks>
          <maml:para>Both forms find the same node.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-CtxTree</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-CtxChildren</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-CtxParent</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Format-CtxTree</command:name>
      <maml:description>
        <maml:para>Draws a context tree as lines of text.</maml:para>
      </maml:description>
      <command:verb>Format</command:verb>
      <command:noun>CtxTree</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Draws a line for each node, under its parent. Going down the tree goes further into the past. Control characters in symbols are spelled out. For rows to filter or export, use Get-CtxContext.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Format-CtxTree</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Tree</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ContextTree</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ascii</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ascii</maml:name>
        <maml:description>
          <maml:para>Draws the branches with ASCII characters in place of box-drawing ones.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxDepth</maml:name>
        <maml:description>
          <maml:para>The deepest level to draw. By default the whole tree is drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A context tree, a VLMC, a COVLMC or a BCT tree.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.ContextTrees.ContextTree</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A tree of any family.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A line of the drawing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Draw a fitted model ---------</maml:title>
        <dev:code>New-Vlmc ('aab' * 20) | Format-CtxTree</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Save the top of a tree as plain ASCII ---------</maml:title>
        <dev:code>New-CtxTree 'abracadabra' | Format-CtxTree -MaxDepth 1 -Ascii | Set-Content tree.txt
Get-Content tree.txt</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-CtxContext</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-CtxTree</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-CtxChildren</command:name>
      <maml:description>
        <maml:para>Gets the children of a node of a context tree.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>CtxChildren</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A child extends its parent's context one symbol further into the past: the children of a are aa, ba and so on. They come in alphabet order. A leaf gives nothing.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-CtxChildren</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Node</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ContextNode</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Rows.ContextNode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IncludeMissing</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IncludeMissing</maml:name>
        <maml:description>
          <maml:para>Returns $null for each child that is absent, so that the output runs beside the alphabet. A leaf still gives nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Node</maml:name>
        <maml:description>
          <maml:para>A node, from Find-CtxNode, Get-CtxContext or another Ctx cmdlet.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Rows.ContextNode</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ContextNode</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Rows.ContextNode</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A node of a tree of any family.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ContextNode</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A node, with Context, Depth, Count, IsContext, and for each symbol a count N_&lt;symbol&gt; and a probability P_&lt;symbol&gt;.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: List the contexts one symbol longer than 'a' ---------</maml:title>
        <dev:code>New-CtxTree 'abracadabra' -MinSize 1 | Find-CtxNode -Context 'a' | Get-CtxChildren</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Keep a place for every symbol ---------</maml:title>
        <dev:code>$root = New-CtxTree 'abracadabra' | Find-CtxNode -Context ''
Get-CtxChildren $root -IncludeMissing | ForEach-Object { $_ ? $_.Context : '(none)' }</dev:code>
        <dev:remarks>
          <maml:para>c and d occur only once, so they have no node.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-CtxParent</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-CtxNode</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-CtxContext</command:name>
      <maml:description>
        <maml:para>Lists the contexts of a tree as rows.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>CtxContext</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns the nodes that are contexts: those that lack at least one child, so that some past is predicted from them. Each node comes before its children, and siblings come in alphabet order.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-CtxContext</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Tree</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ContextTree</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>All</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>All</maml:name>
        <maml:description>
          <maml:para>Returns every node, also those that have all their children.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A context tree, a VLMC, a COVLMC or a BCT tree.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.ContextTrees.ContextTree</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A tree of any family.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ContextNode</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A node, with Context, Depth, Count, IsContext, and for each symbol a count N_&lt;symbol&gt; and a probability P_&lt;symbol&gt;.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Save the contexts of a model ---------</maml:title>
        <dev:code>New-Vlmc ('aab' * 20) | Get-CtxContext | Export-Csv contexts.csv
Import-Csv contexts.csv | Format-Table</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find the most frequent pairs ---------</maml:title>
        <dev:code>New-CtxTree 'abracadabra' -MaxDepth 2 | Get-CtxContext -All |
    Where-Object Depth -EQ 2 | Sort-Object Count -Descending</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-CtxTree</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-CtxNode</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Format-CtxTree</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-CtxParent</command:name>
      <maml:description>
        <maml:para>Gets the parent of a node of a context tree.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>CtxParent</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The parent's context is the node's without its oldest symbol: the parent of abr is br. The root gives nothing.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-CtxParent</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Node</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ContextNode</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Rows.ContextNode</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Node</maml:name>
        <maml:description>
          <maml:para>A node, from Find-CtxNode, Get-CtxContext or another Ctx cmdlet.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Rows.ContextNode</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ContextNode</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Rows.ContextNode</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A node of a tree of any family.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ContextNode</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A node, with Context, Depth, Count, IsContext, and for each symbol a count N_&lt;symbol&gt; and a probability P_&lt;symbol&gt;.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Walk from a node to the root ---------</maml:title>
        <dev:code>$node = New-CtxTree 'abracadabra' | Find-CtxNode -Context 'abr'
while ($node) {
    $node
    $node = Get-CtxParent $node
}</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-CtxChildren</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-CtxNode</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-VlmcCutoff</command:name>
      <maml:description>
        <maml:para>Lists the cutoffs at which a VLMC shrinks.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>VlmcCutoff</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Raising the cutoff removes nodes in steps. Each row gives a cutoff that yields the next smaller tree, and the size of that tree. The last row leaves only the root. Pass a row's Cutoff to New-Vlmc -Tree to get its tree.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-VlmcCutoff</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">VlmcModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Vlmc or Optimize-Vlmc.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Vlmc.VlmcModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A fitted model.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcCutoff</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each smaller tree, largest first, with Cutoff, Alpha, Depth and ContextCount.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: List the smaller trees of a model ---------</maml:title>
        <dev:code>New-Vlmc ('abracadabra' * 5) -Alpha 0.2 | Get-VlmcCutoff</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Take the largest tree with at most 5 contexts ---------</maml:title>
        <dev:code>$model = New-Vlmc ('abracadabra' * 5) -Alpha 0.2
$step = Get-VlmcCutoff $model | Where-Object ContextCount -LE 5 | Select-Object -First 1
New-Vlmc -Tree $model -Cutoff $step.Cutoff</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Vlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Optimize-Vlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-VlmcPrediction</command:name>
      <maml:description>
        <maml:para>Predicts each symbol of a sequence from those before it, with a VLMC.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>VlmcPrediction</command:noun>
    </command:details>
    <maml:description>
      <maml:para>For each position, finds the longest context of the model that the past ends in, and returns that context's probabilities. Predicted is the most probable symbol; a tie goes to the first in the alphabet. After a gap the past starts again.

A symbol that the model lacks is an error. Either the model or the data may be piped when the other is named.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-VlmcPrediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">VlmcModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IncludeNext</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IncludeNext</maml:name>
        <maml:description>
          <maml:para>Adds a row for the step after the end of each sequence.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Vlmc or Optimize-Vlmc.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Vlmc.VlmcModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Returns one object with an array for each column, in place of the rows. This is much faster for long data.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="newdata">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data to predict: a string, an array of symbols, a Sequence, or an array of sequences. The default is the training data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is one for each processor. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A fitted model.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Data, as for -Sequence. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.VlmcPredictionRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each position, with SequenceId, Position, Actual, Predicted, Probability (of the actual symbol), a P_&lt;symbol&gt; for each symbol, and the Context, Depth and ContextId of the node that predicted.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.VlmcPredictionTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: the same columns as arrays, and Probabilities as a matrix with a row for each position.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Predict what comes next ---------</maml:title>
        <dev:code>$model = New-Vlmc ('aab' * 20)
Get-VlmcPrediction $model 'abaa' -IncludeNext</dev:code>
        <dev:remarks>
          <maml:para>The last row has no Actual: it is the step after the data.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Save the fitted values ---------</maml:title>
        <dev:code>New-Vlmc ('abracadabra' * 5) | Get-VlmcPrediction | Export-Csv fitted.csv
Get-Content fitted.csv -TotalCount 3</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Get arrays for long data ---------</maml:title>
        <dev:code>$table = New-Vlmc ('aab' * 20) | Get-VlmcPrediction -Sequence ('aab' * 10000) -Raw
$table.Probabilities[2, 1]</dev:code>
        <dev:remarks>
          <maml:para>This is the probability of the second symbol, b, at the third position.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Vlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Prediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-VlmcResidual</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-VlmcResidual</command:name>
      <maml:description>
        <maml:para>Gets the residuals of a VLMC's predictions.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>VlmcResidual</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Compares each symbol with what the model predicted for it. A gap, or a position without a prediction, has an empty residual.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-VlmcResidual</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">VlmcModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Type</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Classwise</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Deviance</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Response</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ResidualType</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Vlmc.ResidualType</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Vlmc or Optimize-Vlmc.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Vlmc.VlmcModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Returns one object with an array for each column, in place of the rows. This is much faster for long data.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="newdata">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data to compare with: a string, an array of symbols, a Sequence, or an array of sequences. The default is the training data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Type</maml:name>
        <maml:description>
          <maml:para>The kind of residual. The default is Classwise.</maml:para>
          <maml:para>- Classwise: for each symbol, 1 if it occurred and otherwise 0, less its probability.
- Response: the index of the actual symbol in the alphabet, less that of the predicted one.
- Deviance: the square root of -2 ln p(actual), negative unless the response residual is positive.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Classwise</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Deviance</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Response</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Vlmc.ResidualType</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.ResidualType</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A fitted model.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Data, as for -Sequence. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ResidualRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each position, with SequenceId, Position, Actual, Predicted, and either Residual or, for Classwise, an R_&lt;symbol&gt; for each symbol.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ResidualTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: the same columns as arrays, and Residuals as a matrix with a row for each position.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Show the residual for each symbol ---------</maml:title>
        <dev:code>New-Vlmc ('aab' * 20) -Smoothing 0.5 | Get-VlmcResidual -Sequence 'aabb'</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find the position that fits worst ---------</maml:title>
        <dev:code>$model = New-Vlmc ('aab' * 20) -Smoothing 0.5
Get-VlmcResidual $model 'aabaaabaab' -Type Deviance |
    Sort-Object { [math]::Abs($_.Residual) } -Descending -Top 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-VlmcPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-Vlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-VlmcSimulation</command:name>
      <maml:description>
        <maml:para>Draws a random sequence from a VLMC.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>VlmcSimulation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Draws each symbol from the probabilities of the context that the symbols before it end in. The rows can be piped to any cmdlet that takes a sequence. A seed gives the same sequence in later releases.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-VlmcSimulation</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">VlmcModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="nsim">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Init</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BurnIn</maml:name>
        <maml:description>
          <maml:para>The number of symbols to draw and drop first, so that the start is forgotten. auto is 64 times the number of contexts. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Init</maml:name>
        <maml:description>
          <maml:para>The first symbols, which are taken as given. They count towards -BurnIn and then -Length, and may not be more than both together. By default the past is empty.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="nsim">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The number of symbols to return. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Vlmc or Optimize-Vlmc.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Vlmc.VlmcModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Returns one Sequence in place of the rows. This is much faster for long simulations.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The seed of the random numbers. The same seed gives the same result. By default a seed is drawn and reported.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A fitted model.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.SimulationRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each symbol, with Position, Symbol and Seed.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Sequences.SimulatedSequence</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: a Sequence that also has its Seed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Continue a text ---------</maml:title>
        <dev:code>$model = New-Vlmc ('abracadabra' * 20)
(Invoke-VlmcSimulation $model 30 -Init 'cad' -Seed 1 -Raw).ToString()</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Fit a model to its own simulation ---------</maml:title>
        <dev:code>New-Vlmc ('abracadabra' * 5) -Smoothing 0.5 |
    Invoke-VlmcSimulation -Length 1000 -BurnIn auto -Seed 1 | New-Vlmc</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Vlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-VlmcPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-Prediction</command:name>
      <maml:description>
        <maml:para>Sums up how good predictions of symbols were.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>Prediction</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Takes the rows of any Get-*Prediction for symbols, also under -Raw or read back from a CSV file. Rows that lack an actual symbol or a prediction are left out.

- ErrorRate is the share of rows whose most probable symbol was not the actual one.
- LogLoss is the mean of -ln p(actual).
- Auc is the area under the ROC curve, averaged over pairs of symbols. It is empty when only one symbol occurred.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-Prediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Actual</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Measure-Prediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Actual</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Detailed</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Measure-Prediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Actual</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confusion</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Actual</maml:name>
        <maml:description>
          <maml:para>The true symbols, one for each row. By default they are the rows' own Actual.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Confusion</maml:name>
        <maml:description>
          <maml:para>Returns the confusion table in place of the summary.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Detailed</maml:name>
        <maml:description>
          <maml:para>Returns a row for each prediction in place of the summary.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Prediction rows, or the one object that -Raw gives. A copy of a row needs Predicted and a P_&lt;symbol&gt; column for each symbol.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Predictions, as for -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Evaluation.PredictionMeasure</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Count, ErrorRate, LogLoss and Auc.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Evaluation.PredictionDetail</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Detailed: SequenceId, Position, Actual, Predicted, Probability, IsError and LogLoss.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ConfusionRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Confusion: a row for each Actual symbol, with its Count, its ErrorRate, and in N_&lt;symbol&gt; how often each symbol was predicted.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Measure a model on data that it has not seen ---------</maml:title>
        <dev:code>$model = New-Vlmc ('abracadabra' * 5) -Smoothing 0.5
Get-VlmcPrediction $model 'cadabraabracadabra' | Measure-Prediction</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See which symbols are mistaken for which ---------</maml:title>
        <dev:code>New-Vlmc ('abracadabra' * 5) -MaxDepth 1 | Get-VlmcPrediction | Measure-Prediction -Confusion</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: List the errors in saved predictions ---------</maml:title>
        <dev:code>New-Vlmc ('aab' * 20) -Smoothing 0.5 | Get-VlmcPrediction -Sequence 'aabaaab' | Export-Csv predictions.csv
Import-Csv predictions.csv | Measure-Prediction -Detailed | Where-Object IsError</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-VlmcPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-SequenceModel</command:name>
      <maml:description>
        <maml:para>Gives the likelihood, AIC and BIC of a model of any family.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>SequenceModel</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Scores a model on its training data, or on the data given. Logarithms are natural. LogLoss is minus the log-likelihood for each scored position, so it compares across data of different lengths. Lower LogLoss, Aic and Bic are better.

Compare models only on the same positions: for trees of different depths, use -Initial Extended. Either models or data may be piped when the other is named.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-SequenceModel</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ISequenceModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Covariate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Initial</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Truncated</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Specific</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Extended</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">InitialHandling</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Models.InitialHandling</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PerSequence</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>For a COVLMC, the covariates that go with -Sequence: an object for each position, or a dictionary of columns.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Initial</maml:name>
        <maml:description>
          <maml:para>How a tree model treats the first symbols of a sequence, whose past is shorter than its depth. The default is Truncated, except that a VLMC with -Convention Vlmc scores every position.</maml:para>
          <maml:para>- Truncated: leave them out.
- Specific: leave them out, and count each as a parameter.
- Extended: predict them from the shorter past.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Truncated</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Specific</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Extended</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Models.InitialHandling</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Models.InitialHandling</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model of any family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Models.ISequenceModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PerSequence</maml:name>
        <maml:description>
          <maml:para>Returns a row for each sequence in place of the total.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="newdata">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data to score: a string, an array of symbols or numbers, a Sequence, or an array of sequences. The default is the training data, which a saved model holds only when it was exported with -IncludeTrainingData.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model. Each one piped is scored in turn.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Data, as for -Sequence. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Evaluation.ModelMeasure</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>LogLikelihood, ParameterCount, Count (of positions), Aic, Bic and LogLoss.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Evaluation.SequenceMeasure</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PerSequence: the same for one sequence, and its SequenceId.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Score a model on its training data ---------</maml:title>
        <dev:code>New-Vlmc ('abracadabra' * 5) | Measure-SequenceModel</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Compare two models on new data ---------</maml:title>
        <dev:code>$models = 1, 3 | ForEach-Object { New-Vlmc ('abracadabra' * 5) -MaxDepth $_ -Smoothing 0.5 }
$models | Measure-SequenceModel -Sequence 'cadabraabra' -Initial Extended</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Find the session that fits worst ---------</maml:title>
        <dev:code>$model = New-Vlmc ((('login', 'view', 'buy'), ('login', 'view', 'quit')) * 20) -Smoothing 0.5
$today = ('login', 'view', 'quit'), ('login', 'buy', 'buy')
Measure-SequenceModel $model $today -Initial Extended -PerSequence | Sort-Object LogLoss -Descending</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Measure-Prediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Optimize-Vlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-CtxTree</command:name>
      <maml:description>
        <maml:para>Counts what follows each context of a sequence.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>CtxTree</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A context is a run of recent symbols, written oldest first. Each node of the tree is one context, with the counts of the symbols that followed it. The root is the empty context, and a child extends its parent one symbol further into the past.

The tree keeps every context that is frequent enough. To keep only those that change the prediction, use New-Vlmc. No context crosses a gap or the boundary between two sequences.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-CtxTree</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="min_size">
          <maml:name>MinSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="max_depth">
          <maml:name>MaxDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The symbols, in the order of their columns. It may list symbols that the data lacks. By default it is the symbols of the data, sorted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="max_depth">
        <maml:name>MaxDepth</maml:name>
        <maml:description>
          <maml:para>The length of the longest context, from 0 to 10,000. The default is 100.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="min_size">
        <maml:name>MinSize</maml:name>
        <maml:description>
          <maml:para>The fewest positions that a context needs to be kept. The default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data: a string (one symbol per character), an array of symbols, a Sequence, or an array of sequences. $null is a gap.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is one for each processor. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Data, as for -Sequence. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The tree, with Alphabet, Depth, ContextCount and LeafCount.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Draw the frequent contexts of a string ---------</maml:title>
        <dev:code>New-CtxTree 'abracadabra' -MaxDepth 2 | Format-CtxTree</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Count over several sessions ---------</maml:title>
        <dev:code>$sessions = ('login', 'view', 'buy'), ('login', 'view', 'view', 'quit'), ('login', 'quit')
New-CtxTree $sessions -MinSize 1 -MaxDepth 1 | Get-CtxContext -All</dev:code>
        <dev:remarks>
          <maml:para>Each inner array is a sequence of its own, so buy is not counted as coming before login.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-CtxNode</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-CtxContext</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Format-CtxTree</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-Vlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-Vlmc</command:name>
      <maml:description>
        <maml:para>Fits a variable length Markov chain.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>Vlmc</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A variable length Markov chain (VLMC) predicts the next symbol from as much of the past as matters. The cmdlet grows a context tree, then removes every leaf that predicts too much like its parent. A leaf's gain is the log-likelihood that it adds over its parent, and it must reach the cutoff.

Set the cutoff with -Alpha or -Cutoff, or let Optimize-Vlmc choose it. The model is also a tree, so the Ctx cmdlets take it.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-Vlmc</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alpha</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cutoff</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convention</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">MixVlmc</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Vlmc</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">VlmcConvention</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Vlmc.VlmcConvention</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Smoothing</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="min_size">
          <maml:name>MinSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="max_depth">
          <maml:name>MaxDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-Vlmc</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Tree</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ContextTree</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alpha</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cutoff</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Convention</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">MixVlmc</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Vlmc</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">VlmcConvention</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Vlmc.VlmcConvention</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Smoothing</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="min_size">
          <maml:name>MinSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="max_depth">
          <maml:name>MaxDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alpha</maml:name>
        <maml:description>
          <maml:para>The level of the test that keeps a leaf, between 0 and 1. A smaller value gives a smaller tree. The default is 0.05. The cutoff is half the upper Alpha quantile of the chi-square distribution with one degree of freedom less than there are symbols.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The symbols, in the order of their columns. It may list symbols that the data lacks. By default it is the symbols of the data, sorted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Convention</maml:name>
        <maml:description>
          <maml:para>Which R package's rules to follow. The default is MixVlmc.</maml:para>
          <maml:para>- MixVlmc: a node predicts from all its counts, and a leaf whose gain equals the cutoff stays.
- Vlmc: a node predicts from its counts less those of its children, a leaf whose gain equals the cutoff goes, and the first position has no prediction.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">MixVlmc</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Vlmc</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Vlmc.VlmcConvention</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcConvention</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cutoff</maml:name>
        <maml:description>
          <maml:para>The gain that a leaf needs, in place of -Alpha. A larger value gives a smaller tree. By default it follows from -Alpha.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="max_depth">
        <maml:name>MaxDepth</maml:name>
        <maml:description>
          <maml:para>The length of the longest context, from 0 to 10,000. The default is 100.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="min_size">
        <maml:name>MinSize</maml:name>
        <maml:description>
          <maml:para>The fewest positions that a context needs to be kept. The default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data: a string (one symbol per character), an array of symbols, a Sequence, or an array of sequences. $null is a gap.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Smoothing</maml:name>
        <maml:description>
          <maml:para>An amount added to every count when probabilities are formed. The default is 0, which gives probability 0 to a symbol never seen in a context. Use about 0.5 for a model that will score new data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is one for each processor. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A tree or model to prune, in place of data. It may also be piped. Settings that are not given are taken from it. Pruning cannot bring back nodes that it has lost.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.ContextTrees.ContextTree</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Data, as for -Sequence. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model, with Alphabet, Depth, ContextCount, LeafCount, Cutoff and Alpha.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Fit a model and predict the next symbol ---------</maml:title>
        <dev:code>$model = New-Vlmc ('aab' * 20)
Get-VlmcPrediction $model 'abaa' -IncludeNext | Select-Object -Last 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Fit to sessions of events ---------</maml:title>
        <dev:code>$sessions = (('login', 'view', 'buy'), ('login', 'view', 'view', 'quit')) * 20
New-Vlmc $sessions -Smoothing 0.5 | Get-CtxContext</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Prune a model further, without the data ---------</maml:title>
        <dev:code>$model = New-Vlmc ('abracadabra' * 5) -Alpha 0.2
New-Vlmc -Tree $model -Cutoff 10 | Format-CtxTree</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Optimize-Vlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-VlmcPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-VlmcSimulation</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-CtxContext</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Optimize-Vlmc</command:name>
      <maml:description>
        <maml:para>Fits the variable length Markov chain that an information criterion prefers.</maml:para>
      </maml:description>
      <command:verb>Optimize</command:verb>
      <command:noun>Vlmc</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Fits a large tree, scores every smaller tree that raising the cutoff gives, and returns the one with the lowest BIC or AIC. On a tie the smaller tree wins. The model's Candidates has a row for each tree tried.

A warning tells you when the largest tree reaches -MaxDepth, since a deeper one may then be better.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Optimize-Vlmc</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Criterion</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">BIC</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">AIC</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Criterion</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Models.Criterion</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Initial</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Truncated</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Specific</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Extended</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">InitialHandling</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Models.InitialHandling</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Smoothing</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="min_size">
          <maml:name>MinSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="max_depth">
          <maml:name>MaxDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The symbols, in the order of their columns. It may list symbols that the data lacks. By default it is the symbols of the data, sorted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Criterion</maml:name>
        <maml:description>
          <maml:para>What to minimise. The default, BIC, gives smaller trees than AIC.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">BIC</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">AIC</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Models.Criterion</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Models.Criterion</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Initial</maml:name>
        <maml:description>
          <maml:para>How to treat the first symbols of a sequence, whose past is shorter than the tree's depth. The default is Truncated.</maml:para>
          <maml:para>- Truncated: leave them out. Every tree is scored on the positions after the depth of the largest.
- Specific: leave them out, and count each as a parameter.
- Extended: predict them from the shorter past.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Truncated</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Specific</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Extended</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Models.InitialHandling</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Models.InitialHandling</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="max_depth">
        <maml:name>MaxDepth</maml:name>
        <maml:description>
          <maml:para>The length of the longest context, from 0 to 10,000. The default is 100.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="min_size">
        <maml:name>MinSize</maml:name>
        <maml:description>
          <maml:para>The fewest positions that a context needs to be kept. The default is 2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data: a string (one symbol per character), an array of symbols, a Sequence, or an array of sequences. $null is a gap.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Smoothing</maml:name>
        <maml:description>
          <maml:para>An amount added to every count when probabilities are formed. The default is 0, which gives probability 0 to a symbol never seen in a context. Use about 0.5 for a model that will score new data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is one for each processor. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Data, as for -Sequence. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The best model. Candidates holds Cutoff, Alpha, Depth, ContextCount, LogLikelihood, ParameterCount, Aic, Bic and IsBest for each tree.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Let the data choose the tree ---------</maml:title>
        <dev:code>Optimize-Vlmc ('abracadabra' * 10)</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See the trees that were tried ---------</maml:title>
        <dev:code>(Optimize-Vlmc ('abracadabra' * 10)).Candidates</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Tune on many short sequences ---------</maml:title>
        <dev:code>$sessions = (('login', 'view', 'buy'), ('login', 'view', 'view', 'quit')) * 20
Optimize-Vlmc $sessions -Criterion AIC -Initial Extended | Format-CtxTree</dev:code>
        <dev:remarks>
          <maml:para>Extended scores the first symbols of each sequence too, which here are most of the data.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Vlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-VlmcCutoff</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-VlmcPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>