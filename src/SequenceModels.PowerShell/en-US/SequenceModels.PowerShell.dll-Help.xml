<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Compare-SequenceModel</command:name>
      <maml:description>
        <maml:para>Tunes a model of each family on part of the data, and ranks them on the rest.</maml:para>
      </maml:description>
      <command:verb>Compare</command:verb>
      <command:noun>SequenceModel</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Fits a frequency baseline, a VLMC, a Bayesian context tree, an n-gram model, a hidden Markov model and a BPHO model to the training part, and scores each on the same held-out values, from their past alone. One sequence is split in time; several are split by sequence, the last ones held out.

Rows come best first: the lower LogLoss, the better. Families within a StandardError of each other are as good as tied. A family that does not suit the data comes last, with the reason in Note. A warning says when fewer than 100 values were held out, which is too little to choose by.

From 64,000 training values on, the two slow families, Hmm and Bpho, are first tuned on samples of 4,000 values, 16,000 and so on. One is dropped when it would stay behind the best of the others even if every further step gained as much as the last. Hmm is also dropped there when the symbols are seen under 20 times each on average. A dropped row has no scores, and its Note says why. To score such a family on all the data, name it alone with -Family. What is dropped depends on the data and the seed, never on the time taken or the number of threads.

GetModel() gives the row's family, with the settings that were scored, fitted to all the data. The row itself serves wherever a model is asked for, also after a job. A family that was dropped on a sample is fitted with the settings chosen there, but only in the shell that compared; where there is no model, the error repeats the Note.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Compare-SequenceModel</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Family</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Frequency</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Vlmc</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bct</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hmm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bpho</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ngram</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ModelFamily[]</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Evaluation.ModelFamily[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Holdout</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The symbols, in order. By default they are those of the data, and numbers with many distinct values are taken as measurements, which only Frequency and Hmm model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Family</maml:name>
        <maml:description>
          <maml:para>The families to try. The default is all of them.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Frequency</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Vlmc</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bct</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hmm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bpho</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ngram</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Evaluation.ModelFamily[]</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Evaluation.ModelFamily[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Holdout</maml:name>
        <maml:description>
          <maml:para>The share of the values, or of the sequences, that is held out: above 0 and below 1. The default is 0.2.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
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
        <maml:name>Session</maml:name>
        <maml:description>
          <maml:para>Says that each sequence is a whole session. Every family then learns how sessions start, and is scored on their ends too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:name>SequenceModels.Evaluation.ModelComparison</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Family, LogLoss, StandardError, ErrorRate, Seconds, HeldOut (the number of values scored), Note and Seed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Which family suits this data? ---------</maml:title>
        <dev:code>Compare-SequenceModel ('abracadabra' * 30) -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Take the best model and use it ---------</maml:title>
        <dev:code>$data = 'abracadabra' * 30
$best = (Compare-SequenceModel $data -Family Vlmc, Bct)[0].GetModel()
Get-SequenceForecast $best -Sequence 'abrac' -Steps 3</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-SequenceAnomaly</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SequenceForecast</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SequencePlot</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Forecasts, anomalies and comparison (docs/methods/evaluation.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertFrom-Log</command:name>
      <maml:description>
        <maml:para>Reads a raw log as rows, with the time, level and event of each entry.</maml:para>
      </maml:description>
      <command:verb>ConvertFrom</command:verb>
      <command:noun>Log</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Finds each line's header without a format string: syslog, common and combined web logs, W3C extended logs, logfmt, JSON lines, and the time and level in other headers. A stack trace stays with its entry, and a line that fits no format is an entry of its own.

Event is the message with &lt;*&gt; for its values, so that entries of one kind can be counted and modelled. For a web request it is the method and the path with its ids masked.

To get sequences from a file, Import-Sequence is faster, and takes these rows' columns.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertFrom-Log</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Template</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertFrom-Log</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Template</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertFrom-Log</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Template</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture that the dates were written in, such as en-GB for the day first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>The .NET format of the whole time in a line, such as dd/MM/yyyy HH:mm:ss. By default it is told from the lines.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of a file without a byte-order mark. By default it is told from the bytes.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Lines of text, matches from Select-String, or files from Get-ChildItem. Rows come when the last line has.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to read, taken as typed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read, with wildcards. The rotated parts of a log are read oldest first, and gzip is unpacked.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>A regular expression whose named groups become columns. It is tried on each line and then on its message, ignores case, and may take a second a line. A group called Time, Message or Event replaces that column.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Template</maml:name>
        <maml:description>
          <maml:para>The events that lines are matched to: texts with &lt;*&gt; for their values, sequences, a model or a baseline. A line that fits none gets a new event.</maml:para>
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
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Lines of text, matches from Select-String, or files.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.LogRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row per entry: Time, Host, Process, Pid, Level, Event, Message, Path and Line, then the format's own fields and the groups of -Pattern.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See which events a log holds ---------</maml:title>
        <dev:code>Set-Content shop.log @(
    'Mar  1 10:00:01 web1 shop[41]: opened cart 1001 for customer 17'
    'Mar  1 10:00:02 web1 shop[42]: opened cart 1002 for customer 18'
    'Mar  1 10:00:09 web1 shop[41]: payment failed after 30 ms'
)
ConvertFrom-Log shop.log | Group-Object Event -NoElement</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Take a column from the message ---------</maml:title>
        <dev:code>'2024-03-01 10:00:01 INFO shipped order 5521' | ConvertFrom-Log -Pattern 'order (?&lt;Order&gt;\d+)' |
    Select-Object Time, Level, Order, Event</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Give a later log the same events ---------</maml:title>
        <dev:code>$earlier = 'user ann logged in', 'user bob logged in' | ConvertFrom-Log
'user cy logged in', 'disk full' | ConvertFrom-Log -Template $earlier.Event</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Logs (docs/logs.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-LagData</command:name>
      <maml:description>
        <maml:para>Turns sequences into cases for a BPHO sequence model.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>LagData</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Makes a case of every symbol that has -Length symbols before it. Y is the symbol, X1 the one before it, X2 the one before that, and so on. No case reaches across a gap or from one sequence into another.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-LagData</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="p">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="p">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The number of earlier symbols in each case, up to 10,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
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
          <maml:name>SequenceModels.Rows.CaseRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each case, with the features X1, X2 and so on, and the response Y.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CaseTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: CaseCount, Features, an array for each column, and for simulated cases the Seed. -Train and -Test take it whole.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Three lags of a string ---------</maml:title>
        <dev:code>ConvertTo-LagData 'abcdef' -Length 3</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Events from the pipeline ---------</maml:title>
        <dev:code>'Cart', 'Pay', 'Ship', 'Cart', 'Pay' | ConvertTo-LagData -Length 2</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bpho</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-TextData</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-Sequence</command:name>
      <maml:description>
        <maml:para>Makes sequences from objects or values, grouping, sorting and binning them.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>Sequence</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Takes a property of each object, such as a row from Import-Csv or an event from a log, and makes Sequence objects that share one alphabet. Text is read as Import-Sequence reads cells: numbers become numbers, codes such as 007 stay text, and empty text, NA and NaN are gaps. Other values keep their type.

Plain values, strings and sequences are read as -Sequence reads them. With -Quantile, -Break, -Missing or -Culture, their text is read as cells are.

A column may also be a nested name such as user.id, or a script block over $_. Groups from Group-Object are a sequence each. Matches from Select-String, and lines that are given a column's name or -Pattern, are read as a log.

For a file, Import-Sequence is faster than Import-Csv and this cmdlet.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-Sequence</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Sequence">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Column">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroupBy</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SortBy</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Repeat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Template</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Missing</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsText</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quantile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Break</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IdleGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Window</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Split</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsText</maml:name>
        <maml:description>
          <maml:para>Keeps text that looks like a number as text, so that 1.1 and 1.10 are two symbols. It also confirms values that would draw a warning, such as words that differ only in case.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Break</maml:name>
        <maml:description>
          <maml:para>Bins the numbers at these increasing limits. A value equal to a limit belongs to the lower bin. Pass the Breaks of an earlier sequence to bin new data the same way.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>How numbers and dates were written, as a name such as de-DE or a CultureInfo. By default it is told from the values, and an ambiguous one is an error. The machine's culture is never used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>The .NET format of the times in -SortBy, or in a log's lines, such as yy-MM-dd. It is needed only where an error or a warning asks for it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroupBy</maml:name>
        <maml:description>
          <maml:para>The properties whose values part the rows into sequences and become their Id. Groups come in order of first appearance. By default all rows make one sequence.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IdleGap</maml:name>
        <maml:description>
          <maml:para>A pause this long or longer starts a new sequence: 0:30 for half an hour, or a TimeSpan. The time is that of -SortBy, or a log's own. The pieces keep their group's Id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="Sequence">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Objects or hashtables as rows, a dictionary of columns, or anything that -Sequence accepts.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Missing</maml:name>
        <maml:description>
          <maml:para>The values that mark a gap, in place of the default NA and NaN. $null and empty text are always gaps.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>A regular expression whose named groups become columns. It is tried on each line and then on its message, ignores case, and may take a second a line. A group called Time, Message or Event replaces that column.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Column">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The property that holds the values, in any case. Several give a sequence of vectors. By default it is the only property that -GroupBy and -SortBy leave, or a log's Event. It may be a nested name or a script block.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Quantile</maml:name>
        <maml:description>
          <maml:para>Bins the numbers into this many bins of about equal count, from 2 to 65,535. The bins are the symbols 1, 2, 3 and so on, and all the sequences share their breaks. By default nothing is binned.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Repeat</maml:name>
        <maml:description>
          <maml:para>The column that says how many times each sequence occurred. It needs -Split or -GroupBy. The repeats are one object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SortBy</maml:name>
        <maml:description>
          <maml:para>The columns that order the rows within each sequence. The sort is stable, and takes numbers as numbers and times as times. By default rows stay in the order they came in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Split</maml:name>
        <maml:description>
          <maml:para>Each cell holds a whole path, whose steps this text parts. The empty text parts characters. Each row is a sequence, unless -GroupBy joins them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Template</maml:name>
        <maml:description>
          <maml:para>The events that lines are matched to: texts with &lt;*&gt; for their values, sequences, a model or a baseline. A line that fits none gets a new event.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Window</maml:name>
        <maml:description>
          <maml:para>Cuts each sequence into pieces of so many values (50), or of so much time by the clock (0:05, or a TimeSpan).</maml:para>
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
          <maml:para>Rows or values. All that is piped is read together.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Sequences.Sequence</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each sequence, with Id, Length, Alphabet, Symbols, Breaks and Slice(start, length).</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Make a sequence for each user ---------</maml:title>
        <dev:code>$rows = ConvertFrom-Csv 'user,step,event', 'ann,2,view', 'bob,1,login', 'ann,1,login', 'ann,10,logout'
$rows | ConvertTo-Sequence -Property event -GroupBy user -SortBy step</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Bin numbers, and new data in the same way ---------</maml:title>
        <dev:code>$train = 0.4, 1.8, 2.6, 3.1, 5.5, 7.7, 9.2 | ConvertTo-Sequence -Quantile 3
$train
8.1, $null, 0.2 | ConvertTo-Sequence -Break $train.Breaks</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Make vectors for a multivariate HMM ---------</maml:title>
        <dev:code>ConvertTo-Sequence @{ x = 0.1, 0.3, 2.2; y = 5.0, 4.8, 9.1 } -Property x, y</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Reach into objects, and compute a value ---------</maml:title>
        <dev:code>ConvertFrom-Json '[{"user":{"id":7},"action":"view"},{"user":{"id":7},"action":"buy"}]' |
    ConvertTo-Sequence -Property { $_.action.ToUpper() } -GroupBy user.id</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Input and output (docs/input-and-output.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Logs (docs/logs.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SequenceModel</command:name>
      <maml:description>
        <maml:para>Saves a model of any family to a file.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>SequenceModel</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Writes a model or a tree to one binary file, which Import-SequenceModel loads in this and every later release. The loaded model predicts and simulates as the original does. A file that exists is replaced only once the new one is complete.

The training data is left out unless you ask for it. The file still holds the symbols and what the model has counted, which for a deep tree or a deep BCT model can spell out long stretches of the data.

An HMM whose emission is made of script blocks is refused, since loading never runs code.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SequenceModel</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IncludeTrainingData</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SequenceModel</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IncludeTrainingData</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IncludeTrainingData</maml:name>
        <maml:description>
          <maml:para>Saves the training data too, with its ids and covariates. Fitted values, GetPositions(), and a score or forecast without -Sequence need it. By default it is left out.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The path of the file, taken as it is typed, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>One model or tree, of any family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists. By default the file is replaced.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write, with any extension. A wildcard must match exactly one file. When the model is piped, write -Path before the name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One model or tree.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The cmdlet outputs nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>Symbols keep their types: text, characters, booleans, numbers, and common enums such as DayOfWeek. A symbol of any other enum is saved as its name, with a warning.

Models also come through Export-Clixml, jobs and remoting as working objects. Those copies always include the training data.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Save a model and use it later ---------</maml:title>
        <dev:code>New-Vlmc ('aab' * 20) | Export-SequenceModel -Path events.model
Import-SequenceModel events.model | Get-VlmcPrediction -Sequence 'baa' -IncludeNext</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Keep the training data too ---------</maml:title>
        <dev:code>$model = New-Bct ('abracadabra' * 10) -Depth 3
Export-SequenceModel $model text.model -IncludeTrainingData
Import-SequenceModel text.model | Measure-SequenceModel</dev:code>
        <dev:remarks>
          <maml:para>Without -IncludeTrainingData, Measure-SequenceModel would need -Sequence.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Import-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Model files (docs/formats/model-file.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SequencePlot</command:name>
      <maml:description>
        <maml:para>Draws a model or the rows of another cmdlet, as an SVG picture or an HTML page.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>SequencePlot</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The name of the file sets the format: .svg, .html, or for a tree .dot, which Graphviz reads. The files have no scripts and need nothing else to be shown.

The input sets the picture, unless -Kind chooses another that fits:

- Tree: any context tree, the part below one of its nodes, or the best tree of a BCT model. Each node shows its count and a bar of the next symbol's probabilities. Contexts are in bold.
- Tuning: BIC and AIC by size, from a tuned VLMC, COVLMC or HMM or from its Candidates.
- State: observations coloured by hidden state, over a lane per state, from Get-HmmPrediction, Invoke-HmmSimulation or a fitted HMM.
- Probability: a panel per P_ column of prediction rows, or per state of a fitted HMM.
- Sojourn: how long each state of an HMM or a sojourn lasts. It is the default for an HMM without training data.
- Convergence: the log-likelihood of a fitted HMM by iteration.
- ChangePoint: the rows of Find-BctChangePoint, also with -All or -PerCount; or the rows of Find-SequenceChangePoint, drawn on their series with its segments. -Property then chooses among its columns.
- Loss: the rows of Get-BctLogLoss and Get-BctZeroOneLoss.
- Trace: the rows of Get-BphoChain, or a BPHO model.
- Residual: the rows of Get-VlmcResidual.
- Anomaly: the 20 oddest verdicts of Test-Sequence with their reasons, or the 20 most surprising rows of Find-SequenceAnomaly. Over 40 rows from one sequence are drawn by position.
- Comparison: the rows of Compare-SequenceModel.
- Forecast: the rows of Get-SequenceForecast.

Rows are read by their column names, so a -Raw result, filtered rows and rows from Import-Csv all work. Several sequences are laid end to end.

A long series is thinned to the width of the picture, and keeps the highest and lowest value of each stretch. A large tree is cut to its most frequent nodes. The colours are safe for colour-blind readers.

A name is cut only if it has no room, and then keeps what tells it from the other names. Where seven colours would leave over a third of a bar to the other symbols, a tree orders each bar by probability and names the likeliest, and a forecast gives each symbol a lane. A state plot labels up to 60 rows of symbols, and pools any rarer ones.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SequencePlot</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Tree</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Tuning</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">State</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Probability</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sojourn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Convergence</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">ChangePoint</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Loss</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Trace</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Residual</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Anomaly</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Comparison</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Forecast</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PlotKind</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Plots.PlotKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxNodes</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SequencePlot</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Kind</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Tree</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Tuning</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">State</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Probability</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sojourn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Convergence</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">ChangePoint</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Loss</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Trace</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Residual</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Anomaly</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Comparison</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Forecast</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PlotKind</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Plots.PlotKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxNodes</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>The height in pixels, from 200 to 10,000. The default follows the number of panels. A tree takes the room that it needs.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>One tree, node, model or sojourn; one -Raw result or dictionary of columns; or rows.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Kind</maml:name>
        <maml:description>
          <maml:para>The picture to draw. The default follows the input.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Tree</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Tuning</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">State</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Probability</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sojourn</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Convergence</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">ChangePoint</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Loss</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Trace</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Residual</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Anomaly</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Comparison</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Forecast</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Plots.PlotKind</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Plots.PlotKind</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The path of the file, taken as it is typed, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxDepth</maml:name>
        <maml:description>
          <maml:para>The most levels of a tree to draw below its root, or below the node given. The default is 8.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxNodes</maml:name>
        <maml:description>
          <maml:para>The most nodes of a tree to draw; the most frequent are kept. The default is 50.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists. By default the file is replaced.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="1" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write, ending in .svg, .html or .htm, or for a tree .dot or .gv. A file that exists is replaced.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The columns to draw, for the kinds Probability, Residual, Trace, State, Tuning and Forecast. Wildcards are allowed. By default a picture takes its usual columns, and at most 8 of them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading. The default says what is drawn.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>The width in pixels, from 400 to 10,000. The default is 900. A tree takes the room that it needs.</maml:para>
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
          <maml:para>A tree, a model, a -Raw result or rows.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Draw a context tree ---------</maml:title>
        <dev:code>Optimize-Vlmc ('abcabd' * 50) | Export-SequencePlot -Path tree.svg</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Draw the tuning curve of the same model ---------</maml:title>
        <dev:code>Optimize-Vlmc ('abcabd' * 50) | Export-SequencePlot -Path tuning.svg -Kind Tuning</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Show hidden states over their observations ---------</maml:title>
        <dev:code>$readings = 1..200 | ForEach-Object { [math]::Sin($_) + 5 * ($_ % 50 -ge 30) }
New-Hmm $readings -StateCount 2 -Seed 1 | Export-SequencePlot -Path states.html -Title 'Pump 4'</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Show what is unusual ---------</maml:title>
        <dev:code>$model = New-Vlmc ('abc' * 100)
Find-SequenceAnomaly $model -Sequence 'abcabcacbabc' -Top 5 | Export-SequencePlot -Path odd.svg</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Format-CtxTree</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-HmmPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-BctChangePoint</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-SequenceAnomaly</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SequenceForecast</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-SequenceReport</command:name>
      <maml:description>
        <maml:para>Writes the verdicts of Test-Sequence as one HTML file to send to a colleague.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>SequenceReport</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The page needs no network and no other file. It follows the reader's light or dark setting, and works by keyboard, on a phone and in print. It shows:

- What was read and found, in a few sentences.
- The unusual sessions over time, or through the file if it has no times. A bar leads to its sessions.
- The findings. Sessions whose reasons differ only in their numbers share a line, which leads to them.
- A table of sessions to filter, sort and save as CSV. A session opens into its events, with the odd step marked, its line of the log, and the nearest normal session beside it. Only this part needs scripts.
- A graph of the commonest steps of the normal sessions.

A session counts as unusual if it was flagged against a baseline, or without one, if its verdict has a Kind. Pipe in all the verdicts, so that the page can say how many sessions were fine. With no verdicts it says that there were none.

The file stays under 5 MB. The most unusual sessions come first, so when room runs out, the least unusual lose their events, and then, with a warning, their rows. Of a long session the page holds the 300 events around the odd step.

The odd line of up to 1,000 sessions is read back from the log, and quoted if it still holds its event. That line may have names and addresses that the event masks; -NoSourceLine leaves it out.

Verdicts that came through remoting, a job or Clixml keep their events. Their lines are not quoted, since the log may be on another machine, and the graph is of those that are not unusual.

Objects that only have a verdict's columns, as from Import-Csv or Select-Object, give a report without events and graph. They need SequenceId and Reason. A PSComputerName is put before the id.

Text from the log stays text. Markup is not interpreted, control and direction characters are spelt out, and in the page's CSV an apostrophe precedes a cell that a spreadsheet would run as a formula. PowerShell's Export-Csv has no such guard.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-SequenceReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoSourceLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-SequenceReport</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Title</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoSourceLine</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>Verdicts from Test-Sequence or Watch-Sequence, or objects with their columns.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The path of the file, taken as it is typed, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists. By default the file is replaced.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoSourceLine</maml:name>
        <maml:description>
          <maml:para>Leaves out the text of the log's lines. Ids, events, file names and line numbers stay.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file to write, ending in .html or .htm. A file that exists is replaced.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Title</maml:name>
        <maml:description>
          <maml:para>The heading. The default names the log.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Verdicts.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Void</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Nothing.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Report what stands out in a log ---------</maml:title>
        <dev:code>$lines = foreach ($id in 101..160) {
    $steps = $id -eq 117 ? ('opened', 'closed') : ('opened', 'checked', 'closed')
    $steps | ForEach-Object { "Jan  5 02:{0:00}:00 web shop[$id]: cart $_" -f ($id - 101) }
}
$lines | Set-Content shop.log
Import-Sequence shop.log -GroupBy Pid | Test-Sequence | Export-SequenceReport shop.html</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Report against a baseline, without quoting the log ---------</maml:title>
        <dev:code>$normal = New-SequenceBaseline (, ('login', 'pay', 'logout') * 100)
$today = ('login', 'pay', 'logout'), ('login', 'refund', 'logout')
Test-Sequence $today -Baseline $normal | Export-SequenceReport today.html -Title 'Shop, Monday' -NoSourceLine</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-SequenceBaseline</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SequencePlot</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-BctChangePoint</command:name>
      <maml:description>
        <maml:para>Finds where the process behind a sequence of symbols changes.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>BctChangePoint</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Models each segment by Bayesian context trees, and returns a row for each change of the most probable number of changes. There are no rows when that number is 0. Several sequences are searched one by one.

The result is exact for one change in data of any length, and for several in up to 6,000 positions. Longer data is searched on a random grid that is refined where changes are likely. Its probabilities vary a little with the seed, which the rows then show.

A low CountPosterior means that the number of changes is in doubt; -PerCount shows the alternatives.

Each distinct number is a symbol here, and numbers that look like measurements earn a warning. Find-SequenceChangePoint takes those, and needs no settings.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-BctChangePoint</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="input_data">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="l">
          <maml:name>Count</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="l_max">
          <maml:name>MaxCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Beta</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
          <maml:name>All</maml:name>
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
          <maml:name>PerCount</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <maml:name>All</maml:name>
        <maml:description>
          <maml:para>Returns a row for each position that could start a new segment, in place of a row for each change.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The symbols. It may list symbols that the data lacks. By default it is the symbols of the data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Beta</maml:name>
        <maml:description>
          <maml:para>The prior probability that a branch of the tree ends at a node, above 0 and below 1. Higher values favour smaller trees. The default is 1 - 2^(1 - m) for m symbols, which is very strict for large alphabets; try 0.5 there.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="l">
        <maml:name>Count</maml:name>
        <maml:description>
          <maml:para>The number of changes, when it is known: from 1 to 1,000. By default it is unknown.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>The longest context that a tree may use, from 0 to 10,000. That many symbols at the start of each sequence, and after each gap, serve only as context.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="l_max">
        <maml:name>MaxCount</maml:name>
        <maml:description>
          <maml:para>The most changes that there may be, from 0 to 1,000. Each number up to it is equally likely beforehand. The default is 10.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PerCount</maml:name>
        <maml:description>
          <maml:para>Returns a row for each number of changes, in place of a row for each change.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Returns the result of -All as one object for each sequence, with an array for each column.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The seed of the grid for long data. The same seed gives the same result. By default a seed is drawn and reported.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="input_data">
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
          <maml:name>SequenceModels.Bct.ChangePoint</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each change, with SequenceId, Position (the first of the new segment), Posterior (of exactly that position), Lower and Upper (a 95% interval), CountPosterior (of this number of changes) and Seed (empty when the result is exact).</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.ChangeCount</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PerCount: rows of SequenceId, Count, Posterior, LogEvidence and Seed.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ChangeProbability</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -All: rows of SequenceId, Position, Posterior (that any change is here), LogEvidence (of the two segments; only with -Count 1) and Seed.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ChangeProbabilityTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: those columns as arrays.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find the changes ---------</maml:title>
        <dev:code>Find-BctChangePoint (('ab' * 60) + ('aab' * 40) + ('abb' * 40)) -Depth 3</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See how many there may be ---------</maml:title>
        <dev:code>Find-BctChangePoint (('ab' * 60) + ('aab' * 40)) -Depth 3 -MaxCount 3 -PerCount</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Save the probability of a change at each position ---------</maml:title>
        <dev:code>Find-BctChangePoint (('ab' * 60) + ('aab' * 40)) -Depth 3 -Count 1 -All | Export-Csv changes.csv</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bct</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Bayesian context trees (docs/methods/bct.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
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
      <command:name>Find-SequenceAnomaly</command:name>
      <maml:description>
        <maml:para>Finds the events, windows or sequences that surprise a model most.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>SequenceAnomaly</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Surprise is minus the natural logarithm of the probability that the model gave to a value, from the past alone. Rows come most surprising first, each with its context and what was expected.

A symbol or transition that the model holds impossible is no error: it gets a finite score above all others, and counts in UnseenCount. The Surprise of a window or a sequence is the mean over its values.

With -PerSequence, rows are ranked by Score, which says how unusual a sequence is among those searched, allowing for its length. It reads like a number of standard deviations: up to 2 or 3 is ordinary. A sequence gets no credit for what it taught the model itself, a start that the others share is expected, and an end where others go on counts against it.

Under a session model the end of each session is scored too, so one that stops halfway has a row whose Actual is (end).</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-SequenceAnomaly</maml:name>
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
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Window</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PerSequence</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>For a model with covariates, a row for each position of the data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model of any family, or a row of Compare-SequenceModel.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Models.ISequenceModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PerSequence</maml:name>
        <maml:description>
          <maml:para>Ranks whole sequences. Position, Context, Actual and Expected then describe each one's most surprising event, or show (end) when it stopped too early.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="newdata">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data to search. The default is the training data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Top</maml:name>
        <maml:description>
          <maml:para>How many rows to give. By default all are given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Window</maml:name>
        <maml:description>
          <maml:para>Ranks stretches of this many positions, leaving out each that overlaps a more surprising one. Position is where it starts, and Actual and Expected are its text. The default is 1, single events.</maml:para>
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
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model of any family.</maml:para>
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
          <maml:name>SequenceModels.Evaluation.Anomaly</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>SequenceId, Position, Context, Actual, Expected, Surprise, Percentile (the share of all events, windows or sequences that score no higher), Length, UnseenCount, Score (the Surprise, but for whole sequences), and the Time, Path and Line of the event, where they are known.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find the odd events ---------</maml:title>
        <dev:code>$model = New-Vlmc (('login', 'search', 'view', 'buy', 'logout') * 30)
Find-SequenceAnomaly $model -Sequence 'login', 'search', 'view', 'refund', 'logout', 'buy' -Top 2</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find the odd sequence ---------</maml:title>
        <dev:code>$model = New-Vlmc (('login', 'search', 'view', 'buy', 'logout') * 30) -Smoothing 0.5
$visits = ('login', 'search', 'view'), ('login', 'buy', 'buy', 'logout'), ('search', 'view', 'buy', 'logout')
Find-SequenceAnomaly $model -Sequence $visits -PerSequence</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Compare-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SequencePlot</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Forecasts, anomalies and comparison (docs/methods/evaluation.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Find-SequenceChangePoint</command:name>
      <maml:description>
        <maml:para>Finds where a series of numbers, vectors or symbols changes, and says what held before and after.</maml:para>
      </maml:description>
      <command:verb>Find</command:verb>
      <command:noun>SequenceChangePoint</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns a row for each change of level, trend or spread in numbers, and of pattern in symbols. It needs no settings, and allows for gaps, outliers and values that resemble their neighbours. A series that is constant or too short gives no rows. Several sequences are searched one by one. So are the columns of vectors, and columns that change together make one row.

It warns when the values wander like a price, and when the changes recur like the turns of a cycle. Pipe the rows into Export-SequencePlot to see the series with its segments.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Find-SequenceChangePoint</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sensitivity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinLength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsText</maml:name>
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
        <maml:name>AsText</maml:name>
        <maml:description>
          <maml:para>Takes numbers for names, such as event ids or status codes, and looks for changes of pattern.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxCount</maml:name>
        <maml:description>
          <maml:para>Returns at most this many changes of each sequence: those of the greatest Strength, in order of position. Before and After still describe the segments next to each.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinLength</maml:name>
        <maml:description>
          <maml:para>The fewest values in a segment, gaps not counted; 3 by default. A change of spread needs at least 10 on either side.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sensitivity</maml:name>
        <maml:description>
          <maml:para>From 0.01 to 10, and 1 by default. At 2 a change needs half the evidence, and more rows are chance; at 0.5 it needs twice as much.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data: numbers, symbols, a string, or one or more sequences from Import-Sequence or ConvertTo-Sequence. A matrix, or many arrays of the same 2 to 10 numbers in length, is one sequence of vectors. Digits in a string are symbols.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use; by default one for each processor.</maml:para>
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
          <maml:name>SequenceModels.ChangePoints.SequenceChange</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each change, with SequenceId, Position (the first of the new segment), Time, Kind, Before, After, Strength (the evidence, as a multiple of what a change needs), Path and Line. Time, Path and Line are empty where they are not known. Before and After depend on Kind:

- Level: the mean of the segment, or for a sloping one the height of its line at the change.
- Trend: the slope, per position.
- Spread: the standard deviation.
- Pattern: text that gives the shares of what became rarer and what became more common.

For vectors they are text that names each column that changed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find a change of level ---------</maml:title>
        <dev:code>Find-SequenceChangePoint ((10, 12, 11, 9) * 10 + (20, 22, 19, 21) * 10)</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find a change in the order of events, and draw it ---------</maml:title>
        <dev:code>Find-SequenceChangePoint ('abc' * 200 + 'acb' * 100) | Export-SequencePlot -Path changes.svg</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-SequencePlot</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Find-BctChangePoint</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Change points (docs/methods/change-points.md)</maml:linkText>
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
      <command:name>Get-BctLogLoss</command:name>
      <maml:description>
        <maml:para>Gets the running mean log loss of a Bayesian context tree model that learns as it goes.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BctLogLoss</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Predicts as Get-BctPrediction does. The loss of a symbol is minus the natural logarithm of the probability that it was given. The last row is the mean over all the predictions, in all sequences.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BctLogLoss</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="input_data, newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="train_size">
          <maml:name>TrainSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
          <maml:name>Beta</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BctLogLoss</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="input_data, newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BctModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bct.BctModel</maml:name>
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
          <maml:name>Independent</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Passes over a symbol that the model lacks as a gap, with a warning, where it would be an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
        <maml:name>Beta</maml:name>
        <maml:description>
          <maml:para>The prior probability that a branch of the tree ends at a node, above 0 and below 1. Higher values favour smaller trees. The default is 1 - 2^(1 - m) for m symbols, which is very strict for large alphabets; try 0.5 there.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>The longest context that a tree may use, from 0 to 10,000. That many symbols at the start of each sequence, and after each gap, serve only as context.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Independent</maml:name>
        <maml:description>
          <maml:para>Starts the data afresh. By default one sequence continues a model that was fitted to one sequence. When either has several, the sequences are always independent.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Bct to start from. It is not changed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bct.BctModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="input_data, newdata">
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="train_size">
        <maml:name>TrainSize</maml:name>
        <maml:description>
          <maml:para>How many symbols at the start of each sequence are learnt from before predicting begins, the initial context included. It must be at least -Depth, and less than the length of the longest sequence.</maml:para>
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
          <maml:para>Data, as for -Sequence. Single symbols are answered as they arrive when the alphabet is fixed.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model from New-Bct.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.LossRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each predicted symbol, with SequenceId, Position and Loss, the mean over all rows so far. A gap has no row.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.LossTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: the same columns as arrays.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Watch the loss fall as a pattern is learnt ---------</maml:title>
        <dev:code>Get-BctLogLoss ('aab' * 5) -Depth 2 -TrainSize 2</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Get the final loss only ---------</maml:title>
        <dev:code>$model = New-Bct ('aab' * 50) -Depth 4
(Get-BctLogLoss -Model $model -Sequence ('aab' * 10) -Raw).Loss[-1]</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-BctPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BctZeroOneLoss</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Bayesian context trees (docs/methods/bct.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BctPrediction</command:name>
      <maml:description>
        <maml:para>Predicts each symbol from those before it, and learns from it before predicting the next.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BctPrediction</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each prediction averages over all context trees up to the depth. Give -Depth and -TrainSize to learn from the start of the data and predict the rest, or -Model to predict all of it.

When -Model or -Alphabet fixes the alphabet, each piped symbol is answered as it arrives, unless -Raw is given. So Get-Content events.log -Wait | Get-BctPrediction -Model $model follows a live log with one symbol on each line. A symbol outside the alphabet ends the command with an error.

A position with fewer than -Depth symbols before it is predicted from the shorter past, and is not learnt from.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BctPrediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="input_data, newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="train_size">
          <maml:name>TrainSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
          <maml:name>Beta</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BctPrediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="input_data, newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BctModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bct.BctModel</maml:name>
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
          <maml:name>Independent</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Passes over a symbol that the model lacks as a gap, with a warning, where it would be an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
        <maml:name>Beta</maml:name>
        <maml:description>
          <maml:para>The prior probability that a branch of the tree ends at a node, above 0 and below 1. Higher values favour smaller trees. The default is 1 - 2^(1 - m) for m symbols, which is very strict for large alphabets; try 0.5 there.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>The longest context that a tree may use, from 0 to 10,000. That many symbols at the start of each sequence, and after each gap, serve only as context.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Independent</maml:name>
        <maml:description>
          <maml:para>Starts the data afresh. By default one sequence continues a model that was fitted to one sequence. When either has several, the sequences are always independent.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Bct to start from. It is not changed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bct.BctModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="input_data, newdata">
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="train_size">
        <maml:name>TrainSize</maml:name>
        <maml:description>
          <maml:para>How many symbols at the start of each sequence are learnt from before predicting begins, the initial context included. It must be at least -Depth, and less than the length of the longest sequence.</maml:para>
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
          <maml:para>Data, as for -Sequence. Single symbols are answered as they arrive when the alphabet is fixed.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model from New-Bct.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.PredictionRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each predicted position, with SequenceId, Position, Actual, Predicted, Probability (of the actual symbol) and a P_ column for each symbol. With -Model, positions count from the start of the new data.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.PredictionTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: the same columns as arrays, and Probabilities as a matrix.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Predict the last three symbols ---------</maml:title>
        <dev:code>Get-BctPrediction ('aab' * 20) -Depth 3 -TrainSize 57</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Pick out the unlikely lines of a log ---------</maml:title>
        <dev:code>$model = New-Bct (('login', 'view', 'logout') * 30) -Depth 2
Set-Content events.log login, view, logout, login, logout
Get-Content events.log | Get-BctPrediction -Model $model | Where-Object Probability -LT 0.05</dev:code>
        <dev:remarks>
          <maml:para>Add -Wait to Get-Content to keep following the file.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bct</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BctLogLoss</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BctZeroOneLoss</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Prediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Bayesian context trees (docs/methods/bct.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BctTree</command:name>
      <maml:description>
        <maml:para>Gets the most probable context trees of a Bayesian context tree model.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BctTree</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Lists trees by falling posterior probability. The ranking is exact. The Ctx cmdlets, Invoke-BctSimulation and Measure-SequenceModel take each tree. A node's P_ columns are posterior means: (count + 1/2) / (total + m/2) for m symbols.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BctTree</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BctModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bct.BctModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="k">
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BctTree</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BctModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bct.BctModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Counts</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Counts</maml:name>
        <maml:description>
          <maml:para>Returns one plain context tree instead, with the counts of every context that the model has seen.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Bct.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bct.BctModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="k">
        <maml:name>Top</maml:name>
        <maml:description>
          <maml:para>How many trees to list. There are fewer when the model has no more. The default is 1.</maml:para>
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
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model from New-Bct.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A tree, with Rank, Prior, LogPrior, Posterior, LogPosterior, Odds (the best tree's posterior over this one's), LeafCount, Depth, LogLikelihood (maximised), Aic and Bic.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Counts: the tree of all contexts seen.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>An array has a Rank of its own. To read the ranks of several trees, use $trees | ForEach-Object Rank.</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Compare the three best trees ---------</maml:title>
        <dev:code>New-Bct ('aabab' * 20) -Depth 5 | Get-BctTree -Top 3</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Draw the best tree ---------</maml:title>
        <dev:code>New-Bct ('aabab' * 20) -Depth 5 | Get-BctTree | Format-CtxTree</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: List the counts behind the model ---------</maml:title>
        <dev:code>New-Bct 'abacaba' -Depth 2 | Get-BctTree -Counts | Get-CtxContext -All | Format-Table Context, N_*</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bct</maml:linkText>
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
        <maml:linkText>Bayesian context trees (docs/methods/bct.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BctZeroOneLoss</command:name>
      <maml:description>
        <maml:para>Gets the running error rate of a Bayesian context tree model that learns as it goes.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BctZeroOneLoss</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Predicts as Get-BctPrediction does. The loss of a symbol is 0 when it was the likeliest, and otherwise 1; a tie goes to the first symbol of the alphabet. The last row is the error rate over all the predictions, in all sequences.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BctZeroOneLoss</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="input_data, newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="train_size">
          <maml:name>TrainSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
          <maml:name>Beta</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BctZeroOneLoss</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="input_data, newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BctModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bct.BctModel</maml:name>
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
          <maml:name>Independent</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Passes over a symbol that the model lacks as a gap, with a warning, where it would be an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
        <maml:name>Beta</maml:name>
        <maml:description>
          <maml:para>The prior probability that a branch of the tree ends at a node, above 0 and below 1. Higher values favour smaller trees. The default is 1 - 2^(1 - m) for m symbols, which is very strict for large alphabets; try 0.5 there.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>The longest context that a tree may use, from 0 to 10,000. That many symbols at the start of each sequence, and after each gap, serve only as context.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Independent</maml:name>
        <maml:description>
          <maml:para>Starts the data afresh. By default one sequence continues a model that was fitted to one sequence. When either has several, the sequences are always independent.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Bct to start from. It is not changed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bct.BctModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="input_data, newdata">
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="train_size">
        <maml:name>TrainSize</maml:name>
        <maml:description>
          <maml:para>How many symbols at the start of each sequence are learnt from before predicting begins, the initial context included. It must be at least -Depth, and less than the length of the longest sequence.</maml:para>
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
          <maml:para>Data, as for -Sequence. Single symbols are answered as they arrive when the alphabet is fixed.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model from New-Bct.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.LossRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each predicted symbol, with SequenceId, Position and Loss, the mean over all rows so far. A gap has no row.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.LossTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: the same columns as arrays.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Watch the error rate fall as a pattern is learnt ---------</maml:title>
        <dev:code>Get-BctZeroOneLoss ('aab' * 5) -Depth 2 -TrainSize 2</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-BctPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BctLogLoss</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Bayesian context trees (docs/methods/bct.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BphoChain</command:name>
      <maml:description>
        <maml:para>Lists the iterations of a BPHO model's chains.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BphoChain</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Shows whether sampling has settled: the log-likelihood and the log-scales should wander around a level, and not drift. The rows come a chain after another.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BphoChain</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BphoModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="ix_g">
          <maml:name>Group</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ix_cls">
          <maml:name>Class</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="id_beta">
          <maml:name>CoefficientId</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize, n">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BphoChain</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mc_file">
          <maml:name>ChainFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ix_g">
          <maml:name>Group</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ix_cls">
          <maml:name>Class</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="id_beta">
          <maml:name>CoefficientId</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize, n">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iter_b">
        <maml:name>BurnIn</maml:name>
        <maml:description>
          <maml:para>The iterations to skip at the start of each chain. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="mc_file">
        <maml:name>ChainFile</maml:name>
        <maml:description>
          <maml:para>The chain file of a run, in place of a model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ix_cls">
        <maml:name>Class</maml:name>
        <maml:description>
          <maml:para>The classes whose coefficients get a column. The default is every class that has coefficients: of two classes, the second.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="id_beta">
        <maml:name>CoefficientId</maml:name>
        <maml:description>
          <maml:para>One coefficient, in place of -Group and -Class. Like R's id_beta, it counts from 0 through all the classes of group 1, then of group 2, and so on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="ix_g">
        <maml:name>Group</maml:name>
        <maml:description>
          <maml:para>The groups whose coefficients get a column. By default none do, or all of them when -Class is given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Bpho.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bpho.BphoModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ptn_file">
        <maml:name>PatternFile</maml:name>
        <maml:description>
          <maml:para>The pattern file of the same run. It is not needed, and is only checked against the chain file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_pred, samplesize, n">
        <maml:name>SampleCount</maml:name>
        <maml:description>
          <maml:para>The most iterations to list from each chain. By default there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="forward">
        <maml:name>Thin</maml:name>
        <maml:description>
          <maml:para>Uses every so many iterations after the burn-in. The default is 1.</maml:para>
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
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model from New-Bpho.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.BphoChainRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each iteration: Chain, Iteration, LogLikelihood, LogPriorBeta, LogPriorSigma, LogPosterior (their sum), a LogSigma_ column for each order, BetaEvaluations and SigmaEvaluations (the mean number of points tried in a slice), and a column such as Beta_2_b for each group and class asked for.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Follow every fifth iteration, with one coefficient ---------</maml:title>
        <dev:code>$model = ConvertTo-LagData ('abacabbc' * 20) -Length 3 | New-Bpho -Iterations 20 -Seed 1
Get-BphoChain $model -Thin 5 -Group 2 -Class b</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bpho</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BphoCoefficient</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>The method (docs/methods/bpho.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BphoCoefficient</command:name>
      <maml:description>
        <maml:para>Summarises the coefficients of a BPHO model.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BphoCoefficient</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives the posterior median and 95% interval of each group's coefficient, on the scale of log-odds. A large median marks patterns that matter.

With two classes a coefficient favours the second class over the first. With more, only the differences between the classes of a group affect a prediction.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BphoCoefficient</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BphoModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="ix_g">
          <maml:name>Group</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ix_cls">
          <maml:name>Class</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="id_beta">
          <maml:name>CoefficientId</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize, n">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BphoCoefficient</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mc_file">
          <maml:name>ChainFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ix_g">
          <maml:name>Group</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ix_cls">
          <maml:name>Class</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="id_beta">
          <maml:name>CoefficientId</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">long</command:parameterValue>
          <dev:type>
            <maml:name>System.Int64</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize, n">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iter_b">
        <maml:name>BurnIn</maml:name>
        <maml:description>
          <maml:para>The iterations to skip at the start of each chain. The default is half of them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="mc_file">
        <maml:name>ChainFile</maml:name>
        <maml:description>
          <maml:para>The chain file of a run, in place of a model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ix_cls">
        <maml:name>Class</maml:name>
        <maml:description>
          <maml:para>The classes to summarise. The default is every class that has coefficients: of two classes, the second.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="id_beta">
        <maml:name>CoefficientId</maml:name>
        <maml:description>
          <maml:para>One coefficient, in place of -Group and -Class. Like R's id_beta, it counts from 0 through all the classes of group 1, then of group 2, and so on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="ix_g">
        <maml:name>Group</maml:name>
        <maml:description>
          <maml:para>The numbers of the groups to summarise. The default is all of them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Bpho.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bpho.BphoModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ptn_file">
        <maml:name>PatternFile</maml:name>
        <maml:description>
          <maml:para>The pattern file of the same run. Without it Pattern is empty.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_pred, samplesize, n">
        <maml:name>SampleCount</maml:name>
        <maml:description>
          <maml:para>The most iterations to use from each chain. By default there is no limit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="forward">
        <maml:name>Thin</maml:name>
        <maml:description>
          <maml:para>Uses every so many iterations after the burn-in. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Top</maml:name>
        <maml:description>
          <maml:para>Gives only this many rows, largest absolute median first. By default all rows come, in the order of the groups.</maml:para>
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
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model from New-Bpho.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoCoefficient</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each group and class: Group, Class, Pattern, Median, Lower, Upper, Ess (the effective sample size) and RHat (near 1 when the chains agree). The last two are empty with fewer than four samples in a chain. CoefficientId is the number that -CoefficientId takes.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find the patterns that matter most ---------</maml:title>
        <dev:code>$data = New-InteractionData -Count 200 -LevelCount 2, 2, 2 -Order 2 -Sigma 1, 1 -Seed 1
New-Bpho $data -Classification -Iterations 40 -ChainCount 2 -Seed 1 | Get-BphoCoefficient -Top 5</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-BphoPattern</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BphoChain</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>The method (docs/methods/bpho.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BphoPattern</command:name>
      <maml:description>
        <maml:para>Lists the groups of patterns in a BPHO model.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BphoPattern</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A group holds the patterns that exactly the same training cases express. The data cannot tell them apart, and they share one coefficient for each class. Group 1 holds the intercept.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BphoPattern</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BphoModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="ix_g, gid, gids">
          <maml:name>Group</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Expand</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BphoPattern</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ix_g, gid, gids">
          <maml:name>Group</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Expand</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Expand</maml:name>
        <maml:description>
          <maml:para>Gives a row for each pattern. A classification model may have astronomically many, so look at PatternCount first.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="ix_g, gid, gids">
        <maml:name>Group</maml:name>
        <maml:description>
          <maml:para>The numbers of the groups to list. By default all are listed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Bpho.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bpho.BphoModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ptn_file">
        <maml:name>PatternFile</maml:name>
        <maml:description>
          <maml:para>The pattern file of a run, in place of a model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model from New-Bpho.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.BphoGroup</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each group: Group, Pattern (one of the lowest order), MinOrder, MaxOrder, PatternCount, CaseCount and Patterns (the first ten). GetCases() gives the numbers of its training cases.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.BphoPattern</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Expand, a row for each pattern: Group, Pattern, Order and CaseCount.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: List the groups ---------</maml:title>
        <dev:code>$rows = 'Colour,Size,Sold', 'red,big,yes', 'blue,small,no', 'blue,big,no' | ConvertFrom-Csv
New-Bpho $rows -Response Sold -Classification -Iterations 0 | Get-BphoPattern</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: List every pattern of one group ---------</maml:title>
        <dev:code>ConvertTo-LagData 'abcabcab' -Length 3 | New-Bpho -Iterations 0 | Get-BphoPattern -Group 2 -Expand</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bpho</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BphoCoefficient</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>The method (docs/methods/bpho.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-BphoPrediction</command:name>
      <maml:description>
        <maml:para>Predicts the classes of cases with a BPHO model.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>BphoPrediction</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Averages the class probabilities over the model's samples. Where a case expresses only part of a group of patterns, that part is drawn given the group's sum. Patterns that training never saw, such as those with a new or missing value, are drawn from the prior.

The prediction for a case does not depend on the other cases.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-BphoPrediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BphoModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Test</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="test_x">
          <maml:name>TestX</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="test_y">
          <maml:name>TestY</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cls">
          <maml:name>ClassCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize, n">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Get-BphoPrediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mc_file">
          <maml:name>ChainFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Test</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="test_x">
          <maml:name>TestX</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="test_y">
          <maml:name>TestY</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cls">
          <maml:name>ClassCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize, n">
          <maml:name>SampleCount</maml:name>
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
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Predicts a test case whose response is not among the classes, with an empty Actual and a warning. By default that is an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iter_b">
        <maml:name>BurnIn</maml:name>
        <maml:description>
          <maml:para>The iterations to skip at the start of each chain. It must leave at least one. The default is 100.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="mc_file">
        <maml:name>ChainFile</maml:name>
        <maml:description>
          <maml:para>The chain file of the same run.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="no_cls">
        <maml:name>ClassCount</maml:name>
        <maml:description>
          <maml:para>The number of classes. It is only checked against the model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Bpho.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bpho.BphoModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ptn_file">
        <maml:name>PatternFile</maml:name>
        <maml:description>
          <maml:para>The pattern file of a run, in place of a model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_pred, samplesize, n">
        <maml:name>SampleCount</maml:name>
        <maml:description>
          <maml:para>The most iterations to use from each chain. The default is 100.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The seed for the draws of split and unseen patterns. The default is the model's own, so a prediction is the same each time.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="none">
        <maml:name>Test</maml:name>
        <maml:description>
          <maml:para>The cases to predict, as rows, a dictionary of columns or a -Raw table. They need the model's feature columns. If they have the response too, it is shown as Actual.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="test_x">
        <maml:name>TestX</maml:name>
        <maml:description>
          <maml:para>The cases to predict as a matrix, in place of -Test, with the features in the order of training.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="test_y">
        <maml:name>TestY</maml:name>
        <maml:description>
          <maml:para>The true response for each row of -TestX. By default Actual is empty.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="forward">
        <maml:name>Thin</maml:name>
        <maml:description>
          <maml:para>Uses every so many iterations after the burn-in. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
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
          <maml:para>Cases, as for -Test. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model from New-Bpho.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.PredictionRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each case: SequenceId (always 1), Position (the number of the case), Actual, Predicted, Probability (of the actual class), and a P_ column for each class.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.PredictionTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: an array for each column, and Probabilities as a matrix.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Predict the end of a sequence ---------</maml:title>
        <dev:code>$rows = ConvertTo-LagData ('abacabbc' * 20) -Length 3
$model = New-Bpho $rows[0..149] -Iterations 30 -Seed 1
Get-BphoPrediction $model $rows[150..156] -BurnIn 10</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Predict from the files of an earlier run ---------</maml:title>
        <dev:code>$rows = ConvertTo-LagData ('abacabbc' * 20) -Length 3
$null = New-Bpho $rows -Iterations 30 -PatternFile run.patterns -ChainFile run.chain -Seed 1
Get-BphoPrediction -PatternFile run.patterns -ChainFile run.chain -Test @{ X1 = 'b'; X2 = 'b'; X3 = 'a' } -BurnIn 10</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bpho</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Prediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>The method (docs/methods/bpho.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-CauchySplit</command:name>
      <maml:description>
        <maml:para>Draws one of two Cauchy terms, given their sum.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>CauchySplit</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Two independent Cauchy variables, centred on 0, add up to -Sum. This draws the first from its exact conditional distribution. BPHO does so when a test case expresses only part of a group of patterns.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-CauchySplit</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="n">
          <maml:name>Count</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="s">
          <maml:name>Sum</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="sigma1">
          <maml:name>Scale</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="sigmasum">
          <maml:name>TotalScale</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="n">
        <maml:name>Count</maml:name>
        <maml:description>
          <maml:para>The number of draws.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="sigma1">
        <maml:name>Scale</maml:name>
        <maml:description>
          <maml:para>The scale of the term that is drawn. It must be above 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="s">
        <maml:name>Sum</maml:name>
        <maml:description>
          <maml:para>The sum of the two terms.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="sigmasum">
        <maml:name>TotalScale</maml:name>
        <maml:description>
          <maml:para>The sum of both terms' scales. It must be at least -Scale.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The draws.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: A large sum goes nearly whole to one of the terms ---------</maml:title>
        <dev:code>Get-CauchySplit -Count 5 -Sum 100 -Scale 1 -TotalScale 2 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-BphoPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>The method (docs/methods/bpho.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-CovlmcCoefficient</command:name>
      <maml:description>
        <maml:para>Lists the regression coefficients of a VLMC with covariates.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>CovlmcCoefficient</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives a row for each context, symbol and term. A coefficient is the change in the log-odds of the symbol, against the first symbol of the alphabet, for one unit of the covariate at that lag.

A huge standard error means that the covariate separates the symbols perfectly in that context.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-CovlmcCoefficient</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">CovlmcModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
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
          <maml:para>Includes the inner nodes, whose regressions serve the first positions of a sequence. By default only the contexts are listed.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Covlmc or Optimize-Covlmc.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Covlmc.CovlmcModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A fitted model.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Covlmc.CovlmcCoefficient</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Context, Symbol, Term, Lag (0 for the intercept), Estimate, StandardError, and MergedWith, the contexts that share the regression.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Read the effect of a covariate ---------</maml:title>
        <dev:code>$heat = Get-Random -SetSeed 1 -Count 600 -Minimum -2.0 -Maximum 2.0
$fan = 0..599 | ForEach-Object { $heat[$_ - 1] + (Get-Random -Minimum -2.0 -Maximum 2.0) -gt 0 }
Optimize-Covlmc $fan -Covariate @{ Heat = $heat } | Get-CovlmcCoefficient</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Covlmc</maml:linkText>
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
      <command:name>Get-CovlmcPrediction</command:name>
      <maml:description>
        <maml:para>Predicts each symbol from the symbols and covariates before it.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>CovlmcPrediction</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives a row for each position, with the probability of every symbol. Without -Sequence it gives the fitted values of the training data.

The step after the data needs no further row of covariates, since they act from lag 1.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-CovlmcPrediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">CovlmcModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="newcov">
          <maml:name>Covariate</maml:name>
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
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Reads a symbol that the model lacks as a gap, with a warning. By default it is an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="newcov">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>A row for each position of the data, with the columns that the model was fitted with. It is needed with -Sequence; the default is the training covariates.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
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
          <maml:para>A model from New-Covlmc or Optimize-Covlmc.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Covlmc.CovlmcModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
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
          <maml:para>The data to predict, in any form that New-Covlmc takes. The default is the training data.</maml:para>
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
          <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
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
          <maml:name>SequenceModels.Rows.CovlmcPredictionRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>SequenceId, Position, Actual, Predicted, Probability (of the actual symbol), a P_ column for each symbol, Context and Depth.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CovlmcPredictionTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: the same columns as arrays, and Probabilities as a matrix.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Predict held-out data ---------</maml:title>
        <dev:code>$heat = Get-Random -SetSeed 1 -Count 600 -Minimum -2.0 -Maximum 2.0
$fan = 0..599 | ForEach-Object { $heat[$_ - 1] + (Get-Random -Minimum -2.0 -Maximum 2.0) -gt 0 }
$model = Optimize-Covlmc $fan[0..499] -Covariate @{ Heat = $heat[0..499] }
Get-CovlmcPrediction $model -Sequence $fan[500..599] -Covariate @{ Heat = $heat[500..599] } | Measure-Prediction</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Covlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Prediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SequenceForecast</maml:linkText>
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
      <command:name>Get-HmmParameter</command:name>
      <maml:description>
        <maml:para>Lists the parameters of a hidden Markov model, with standard errors and 95% intervals.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>HmmParameter</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives a row for each parameter. The errors come from the observed information, so they need the model's training data. They are empty for a model that was not fitted, for what was locked, and on a boundary, such as a probability of 0.

With covariates, the Transition rows are the coefficients of a multinomial logit against a move to state 1.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-HmmParameter</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">HmmModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Hmm or New-HmmSpec.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.HmmModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. By default all processors are used.</maml:para>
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
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmParameter</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Kind, State, Term, Estimate, StandardError, Lower and Upper. Kind is Initial, Transition, Mean, Variance, Covariance, Lambda, Probability, Intercept, Coefficient or Sojourn. Term names the target, column, symbol, lag or covariate. State is empty for a tied covariance.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See how well the data determines the states ---------</maml:title>
        <dev:code>$truth = New-HmmSpec -Initial 1, 0 -Transition (0.9, 0.1), (0.2, 0.8) -Emission (New-HmmEmission -Mean 0, 3 -Variance 1)
Invoke-HmmSimulation $truth -Length 500 -Seed 1 | New-Hmm -StateCount 2 -Seed 1 | Get-HmmParameter</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Hmm</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Hidden Markov models (docs/methods/hmm.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-HmmPrediction</command:name>
      <maml:description>
        <maml:para>Works out the hidden state at each position.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>HmmPrediction</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Decodes sequences with a hidden Markov or semi-Markov model. Without -Sequence it decodes the data that the model was fitted to. Data that the model gives probability 0 is an error that names the position.

A model that was fitted without -Start lets new data begin in any state, whatever its Initial says.

To predict the next observations instead of the states, use Get-SequenceForecast.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-HmmPrediction</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">HmmModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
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
          <maml:name>Method</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Viterbi</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Smoothed</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Filtered</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">DecodingMethod</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.DecodingMethod</maml:name>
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
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>For a model with covariates: a row for each position of -Sequence, with several sequences end to end. The training data has its own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Method</maml:name>
        <maml:description>
          <maml:para>Viterbi, the default, gives the likeliest path as a whole. Smoothed gives each state's probability given the whole sequence. Filtered uses only the observations up to each position, as a live monitor would. For those two, State is the likeliest at each position.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Viterbi</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Smoothed</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Filtered</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.DecodingMethod</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.DecodingMethod</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-HmmSpec or New-Hmm.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.HmmModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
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
          <maml:para>The data: an array of numbers or symbols, a string (one symbol per character), a Sequence, rows from Invoke-HmmSimulation, or an array of sequences. For a multivariate model, an array of arrays or a double[,] is one sequence of vectors. $null or NaN is a missing observation.</maml:para>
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
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model.</maml:para>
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
          <maml:name>SequenceModels.Rows.HmmPredictionRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each position, with SequenceId, Position, Observation and State. A vector is spread over Observation1, Observation2 and so on. The columns of a table have their own names, with _2 added to one that the row already has, and can be read by those numbered names too. A model with named states adds Label.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.HmmProbabilityRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For Smoothed and Filtered: that row, and the probability of each state in P_1, P_2 and so on.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.HmmPredictionTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: an array for each column, Probabilities as a double[,], and LogLikelihood, which is of path and data for Viterbi and of the data otherwise.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: The likeliest path ---------</maml:title>
        <dev:code>$model = New-HmmSpec -Initial 0.5, 0.5 -Transition (0.9, 0.1), (0.2, 0.8) -Emission (New-HmmEmission -Mean 0, 3 -Variance 1)
Get-HmmPrediction $model 0.2, -0.5, 2.8, $null, 3.3, 0.1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Write the probability of each state to a file ---------</maml:title>
        <dev:code>$model = New-Hmm 0.1, -0.4, 0.3, 5.1, 4.6, 5.3, 0.5, -0.2 -StateCount 2 -Seed 1
Get-HmmPrediction $model -Method Smoothed | Export-Csv states.csv
Get-Content states.csv -First 3</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Hmm</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-HmmSpec</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SequenceForecast</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Hidden Markov models (docs/methods/hmm.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SequenceClass</command:name>
      <maml:description>
        <maml:para>Tells which of several models a sequence most likely came from.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SequenceClass</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Applies Bayes' rule to one model for each class. Every model is scored on the same positions: all symbols but those that no model knows, and the end if all are session models. One symbol counts against a class by a factor of at most a billion, so a step that a model never saw does not rule it out for good.

The probabilities assume that the sequence is of one of the classes.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SequenceClass</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Prior</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A table with a model for each class, as in @{ normal = $model1; fraud = $model2 }. The families may differ.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Prior</maml:name>
        <maml:description>
          <maml:para>A table with a weight for each class, such as how many sequences it had. By default all are equal.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="none">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data to classify: a string (one symbol per character), an array of symbols, a Sequence, or an array of sequences. $null is a gap.</maml:para>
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
          <maml:para>The data, as for -Sequence.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.ClassRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each sequence: SequenceId, Predicted, its Probability, and a P_ column per class.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Tell two kinds of text apart ---------</maml:title>
        <dev:code>$models = @{ alternating = New-Ngram ('ab' * 40); runs = New-Ngram ('aaaabbbb' * 10) }
Get-SequenceClass $models 'ababab'</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Ngram</maml:linkText>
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
      <command:name>Get-SequenceForecast</command:name>
      <maml:description>
        <maml:para>Gives the distribution of each of the next values after a past, under any model.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SequenceForecast</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Gives a row for each step ahead: the probability of every symbol, or for numbers the mean and variance. Each row averages over all that may happen in the steps before it. With several sequences, each is continued.

A row is exact when the model is a hidden Markov model, or when the paths to it merge into at most 50,000 states of the model. Otherwise it comes from seeded simulation, IsExact is false, and Seed gives the seed.

A session model takes its data as unfinished, and stays at (end) once there. Without data it forecasts a new session.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SequenceForecast</maml:name>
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
          <maml:name>Steps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
          <maml:name>FutureCovariate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
          <maml:name>LongRun</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Passes over a symbol that the model lacks as a gap, with a warning, where it would be an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>For a model with covariates, a row for each position of -Sequence. Without -FutureCovariate, the rows beyond those are the future; without -Sequence too, all are.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FutureCovariate</maml:name>
        <maml:description>
          <maml:para>For a model with covariates, a row for each step ahead. They act from lag 1, so the last step needs none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LongRun</maml:name>
        <maml:description>
          <maml:para>Gives one row with the share of each symbol in an endless sequence, or the mean and variance of numbers. Under a session model a new session begins after each (end).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <maml:name>SampleCount</maml:name>
        <maml:description>
          <maml:para>How many paths to simulate where an exact answer is out of reach. The default is 10,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="newdata">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The past. The default is the training data; a model that holds none forecasts the start of a sequence, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Steps</maml:name>
        <maml:description>
          <maml:para>How far to look ahead. The default is 1.</maml:para>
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
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model of any family.</maml:para>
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
          <maml:name>SequenceModels.Rows.ForecastRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>SequenceId, Step, Predicted, a P_ column for each symbol or Mean and Variance (numbered for vectors), IsExact and Seed. A model of a table has Mean_&lt;column&gt; and Variance_&lt;column&gt; for numbers, and Predicted_&lt;column&gt; and P_&lt;column&gt;_&lt;level&gt; for text.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.LongRunRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Under -LongRun, one row: Predicted, the same columns of the distribution, IsExact and Seed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: What will this user do next? ---------</maml:title>
        <dev:code>$model = New-Vlmc (('login', 'search', 'view', 'search', 'view', 'buy', 'logout') * 30) -Smoothing 0.5
Get-SequenceForecast $model -Sequence 'login', 'search', 'view' -Steps 3</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Forecast under planned covariates ---------</maml:title>
        <dev:code>$heat = Get-Random -SetSeed 1 -Count 600 -Minimum -2.0 -Maximum 2.0
$fan = 0..599 | ForEach-Object { $heat[$_ - 1] + (Get-Random -Minimum -2.0 -Maximum 2.0) -gt 0 }
Optimize-Covlmc $fan -Covariate @{ Heat = $heat } | Get-SequenceForecast -Steps 3 -FutureCovariate @{ Heat = 2, -2 }</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Find the share of each symbol in the long run ---------</maml:title>
        <dev:code>New-Vlmc ('aab' * 30) | Get-SequenceForecast -LongRun</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Find-SequenceAnomaly</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Forecasts, anomalies and comparison (docs/methods/evaluation.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SequenceOutcome</command:name>
      <maml:description>
        <maml:para>Tells the chance that a session reaches a goal, and how many steps it has left.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SequenceOutcome</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Takes each sequence as a session that is not over, and needs a model that was fitted with -Session. Probability is the chance that a goal occurs before the end; it is 1 if one has occurred already. RemainingSteps is the expected number of symbols up to the end, whatever the goal.

The answer is exact where the model has few enough states. Otherwise sessions are simulated, and the row has IsExact false and a Seed.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SequenceOutcome</maml:name>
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
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Goal</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Without</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Goal</maml:name>
        <maml:description>
          <maml:para>The symbol to reach, or several of which any will do. The model must know them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A session model of any family.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Models.ISequenceModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SampleCount</maml:name>
        <maml:description>
          <maml:para>How many sessions to simulate for each row, where that is needed. The default is 2,000, for a standard error of at most 0.012.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Gives the same draws again. Without it a seed is drawn, and shown in the rows that used it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="newdata">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The unfinished sessions: a string (one symbol per character), an array of symbols, a Sequence, or an array of sequences. $null is a gap. The default is one that has not begun.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is all processors. The result does not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Without</maml:name>
        <maml:description>
          <maml:para>Symbols at which a session is lost, if it meets one before the goal.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model, when the data is not piped.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The data, as for -Sequence.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Evaluation.SessionOutcome</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each session: SequenceId, Probability, RemainingSteps, IsExact, Seed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Ask whether a visit will end in a purchase ---------</maml:title>
        <dev:code>$visits = ((, ('login', 'search', 'buy')) * 3 + , ('login', 'quit')) * 20
$model = New-Ngram $visits -Session
Get-SequenceOutcome $model -Goal buy -Sequence 'login', 'search'</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find the share of purchases that is lost without a channel ---------</maml:title>
        <dev:code>$visits = ((, ('login', 'search', 'buy')) * 3 + , ('login', 'quit')) * 20
$model = New-Ngram $visits -Session
$with = Get-SequenceOutcome $model -Goal buy
$without = Get-SequenceOutcome $model -Goal buy -Without search
1 - $without.Probability / $with.Probability</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Ngram</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SequenceForecast</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-SequenceSimulation</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-SequencePrediction</command:name>
      <maml:description>
        <maml:para>Predicts each symbol from those before it, under any model of symbols.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>SequencePrediction</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Emits a row for each position, and under a session model one more for (end). Piped symbols and sequences are answered as they arrive. Only a first text that the model lacks waits for the next item, since alone it is a whole sequence.

A symbol that the model lacks never stops it, and its row has IsNew. An n-gram model keeps some probability for such symbols, in the column P_(new). Under other models one has probability 0, is passed over as a gap, and is left out by Measure-Prediction.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-SequencePrediction</maml:name>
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
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Learn</maml:name>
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
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>For a model with covariates, a row of them for each position.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Learn</maml:name>
        <maml:description>
          <maml:para>Learns from each symbol once it has been predicted, for an n-gram or a BCT model. The model itself does not change. An n-gram model learns new symbols too: they are new once, can be Predicted, and count in P_(new).</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model of symbols of any family, or a row of Compare-SequenceModel.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Models.ISequenceModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Returns one object with an array per column, in place of rows.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="1" aliases="newdata">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data: a string (one symbol per character), an array of symbols, a Sequence, or an array of sequences. $null is a gap. The default is the training data. Each sequence starts afresh.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Top</maml:name>
        <maml:description>
          <maml:para>Keeps so many of the likeliest symbols, as Symbol1, Probability1 and so on, in place of a column per symbol.</maml:para>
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
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model, when the data is not piped.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The data, as for -Sequence.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.SequencePredictionRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each position: SequenceId, Position, Actual, Predicted, Probability (of the actual symbol), a P_ column per symbol, and IsNew.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.SequencePredictionTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Under -Raw, the same columns as arrays, and Probabilities as a matrix.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Score a session ---------</maml:title>
        <dev:code>$visits = ((, ('login', 'search', 'buy')) * 3 + , ('login', 'quit')) * 20
$model = New-Ngram $visits -Session
Get-SequencePrediction $model -Sequence 'login', 'wipe', 'buy'</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Learn from a stream, and keep the two likeliest symbols ---------</maml:title>
        <dev:code>$model = New-Ngram ('abc' * 20)
('abd' * 5).ToCharArray() | Get-SequencePrediction $model -Learn -Top 2 |
    Format-Table Actual, IsNew, Symbol1, Probability1, Symbol2, Probability2</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Ngram</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Prediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SequenceForecast</maml:linkText>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Passes over a symbol that the model lacks as a gap, with a warning, where it would be an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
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
          <maml:para>With -Raw: the same columns as arrays, and Probabilities as a matrix with a row for each position. The matrix is built in the call, and each column when it is first read.</maml:para>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Passes over a symbol that the model lacks as a gap, with a warning, where it would be an error.</maml:para>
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
          <maml:para>A row for each position, with SequenceId, Position, Actual, Predicted, Context, and either Residual or, for Classwise, an R_&lt;symbol&gt; for each symbol.</maml:para>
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
      <command:name>Import-Sequence</command:name>
      <maml:description>
        <maml:para>Reads sequences from logs, tables, JSON, workbooks, XES, text and FASTA.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>Sequence</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Reads files into Sequence objects, which every model takes as -Sequence. Files that are read together share one alphabet and, when binned, one set of breaks. They are streamed, and gzip is unpacked.

The format, encoding, delimiter, header and decimal mark are told from the file, and -Verbose shows the layout that was chosen. Where a file is ambiguous, an error or a warning names the parameter that settles it.

A column of numbers is read as numbers, which also serve as symbols while there are few enough. Codes such as 007 stay text. Empty cells, NA and NaN are gaps.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-Sequence</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Token</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Wide</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Log</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Json</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Excel</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Xes</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceFormat</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Import.SequenceFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Property">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroupBy</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SortBy</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HasHeader</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoHeader</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Repeat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sheet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Template</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Missing</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsText</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quantile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Break</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IdleGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Window</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Split</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-Sequence</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Token</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Wide</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Log</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Json</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Excel</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Xes</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SequenceFormat</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Import.SequenceFormat</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Property">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroupBy</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SortBy</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HasHeader</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoHeader</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skip</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Repeat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sheet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Template</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Missing</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AsText</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quantile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Break</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IdleGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Window</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Split</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AsText</maml:name>
        <maml:description>
          <maml:para>Keeps text that looks like a number as text, so that 1.1 and 1.10 are two symbols. It also confirms values that would draw a warning, such as words that differ only in case.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Break</maml:name>
        <maml:description>
          <maml:para>Bins the numbers at these increasing limits. A value equal to a limit belongs to the lower bin. Pass the Breaks of an earlier sequence to bin new data the same way.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Property">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>The column that holds the values, by name in any case, or by position from 1. Several columns give a sequence of vectors; in the Wide format they are the cells of each sequence. By default it is the only column that -GroupBy and -SortBy leave, a log's Event, or concept:name in XES. In JSON a name may be nested, as in user.id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>How numbers and dates were written, as a name such as de-DE or a CultureInfo. By default it is told from the values, and an ambiguous one is an error. The machine's culture is never used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>The .NET format of the times in -SortBy, or in a log's lines, such as yy-MM-dd. It is needed only where an error or a warning asks for it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>The text between cells or tokens. A space stands for any run of white space, and '\t' for a tab. With -Format Token, '' makes each character a symbol. By default it is told from the file, except that -Format Token splits at white space.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of files that have no byte-order mark: a name, the number of a code page, or an Encoding. By default it is UTF-8 or UTF-16 if the file is that, and otherwise Windows-1252, with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>Text is one sequence of characters, line ends dropped. Line is one symbol or number per line. Token is one sequence per line, split at -Delimiter. Fasta is one sequence per record. Csv is a column of a table. Wide is one sequence per row, trailing empty cells dropped. Log is the entries of a raw log, Json a field of each record, Excel a column of a sheet, and Xes one sequence per trace. By default it follows the extension and the content.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Text</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Line</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Token</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fasta</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Csv</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Wide</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Log</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Json</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Excel</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Xes</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Import.SequenceFormat</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Import.SequenceFormat</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroupBy</maml:name>
        <maml:description>
          <maml:para>The columns whose values part the rows into sequences and become their Id. Groups come in order of first appearance, and continue across files. In the Wide format it is the column that holds each row's Id. By default each file is one sequence.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HasHeader</maml:name>
        <maml:description>
          <maml:para>Says that the first row is a header. By default this is told from the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IdleGap</maml:name>
        <maml:description>
          <maml:para>A pause this long or longer starts a new sequence: 0:30 for half an hour, or a TimeSpan. The time is that of -SortBy, or a log's own. The pieces keep their group's Id.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files, taken as typed, with no wildcards. Files piped from Get-ChildItem bind here.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Missing</maml:name>
        <maml:description>
          <maml:para>The values that mark a gap, in place of the default NA and NaN. An empty cell is always a gap; listing '' makes empty lines gaps too. For Text and Fasta give single characters, of which there are none by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoHeader</maml:name>
        <maml:description>
          <maml:para>Says that the first row is data, so that columns go by position.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files. Wildcards are allowed, and match in name order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>A regular expression whose named groups become columns. It is tried on each line and then on its message, ignores case, and may take a second a line. A group called Time, Message or Event replaces that column.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Quantile</maml:name>
        <maml:description>
          <maml:para>Bins the numbers into this many bins of about equal count, from 2 to 65,535. The bins are the symbols 1, 2, 3 and so on, and all the sequences share their breaks. By default nothing is binned.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Repeat</maml:name>
        <maml:description>
          <maml:para>The column that says how many times each sequence occurred. It needs -Split or -GroupBy. The repeats are one object.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sheet</maml:name>
        <maml:description>
          <maml:para>The workbook's sheet, by name or by position from 1. By default it is the only sheet with a table.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Skip</maml:name>
        <maml:description>
          <maml:para>The number of lines to pass over at the top of each file. By default titles and comments above a table are found and passed over.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SortBy</maml:name>
        <maml:description>
          <maml:para>The columns that order the rows within each sequence. The sort is stable, and takes numbers as numbers and times as times. By default rows stay in the order they came in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Split</maml:name>
        <maml:description>
          <maml:para>Each cell holds a whole path, whose steps this text parts. The empty text parts characters. Each row is a sequence, unless -GroupBy joins them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Template</maml:name>
        <maml:description>
          <maml:para>The events that lines are matched to: texts with &lt;*&gt; for their values, sequences, a model or a baseline. A line that fits none gets a new event.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Window</maml:name>
        <maml:description>
          <maml:para>Cuts each sequence into pieces of so many values (50), or of so much time by the clock (0:05, or a TimeSpan).</maml:para>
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
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem. All are read together.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Sequences.Sequence</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Each sequence, with Id, Length, Alphabet, Symbols, Breaks and Slice(start, length).</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Make a sequence for each user of an event log ---------</maml:title>
        <dev:code>Set-Content log.csv 'user,time,event', 'ann,9:05,view', 'bob,9:02,login', 'ann,9:01,login', 'ann,10:00,logout'
Import-Sequence log.csv -Column event -GroupBy user -SortBy time</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Read DNA, with unknown bases as gaps ---------</maml:title>
        <dev:code>Set-Content genes.fasta '&gt;one first gene', 'ACGTNN', 'acgt', '&gt;two', 'GGCA'
Import-Sequence genes.fasta -Missing N</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Bin sensor readings ---------</maml:title>
        <dev:code>Set-Content meter.csv 'hour;power', '1;0,4', '2;1,9', '3;NA', '4;2,6', '5;0,7'
Import-Sequence meter.csv -Column power -Break 1, 2</dev:code>
        <dev:remarks>
          <maml:para>The semicolons and decimal commas need no parameter.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Read a sequence from each row ---------</maml:title>
        <dev:code>Set-Content states.csv 'id,y1,y2,y3', 'ann,school,work,work', 'bob,school,school,'
Import-Sequence states.csv -Format Wide</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Make a sequence for each process of a raw log ---------</maml:title>
        <dev:code>Set-Content shop.log @(
    'Mar  1 10:00:01 web1 shop[41]: opened cart 1001'
    'Mar  1 10:00:02 web1 shop[42]: opened cart 1002'
    'Mar  1 10:00:09 web1 shop[41]: paid'
)
Import-Sequence shop.log -GroupBy Pid</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: Read paths with their counts ---------</maml:title>
        <dev:code>Set-Content paths.csv 'path,visitors', 'Search &gt; Email &gt; Direct,2', 'Direct,1'
Import-Sequence paths.csv -Column path -Split '&gt;' -Repeat visitors</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Input and output (docs/input-and-output.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Logs (docs/logs.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-SequenceModel</command:name>
      <maml:description>
        <maml:para>Loads a model that Export-SequenceModel saved.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>SequenceModel</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Returns the model in each file, as the type that was saved.

Loading runs no code and builds no type that the file names. A file that is cut short, altered, of another kind or from a newer format gives an error that says so.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-SequenceModel</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-SequenceModel</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files to load, taken as typed, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to load. Wildcards are allowed, and match in the order of the names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Vlmc.VlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a model from New-Vlmc or Optimize-Vlmc.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a model from New-Covlmc or Optimize-Covlmc.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a model from New-Bct.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a tree from Get-BctTree.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a model from New-Hmm or New-HmmSpec.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a model from New-Bpho.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Ngram.NgramModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An n-gram model.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Models.SessionModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>An HMM or BPHO model of sessions, from Compare-SequenceModel -Session.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A baseline of normal sessions.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.ContextTrees.ContextTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For a tree from New-CtxTree.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Load a model and simulate from it ---------</maml:title>
        <dev:code>New-Vlmc ('abracadabra' * 20) | Export-SequenceModel -Path text.model
Import-SequenceModel text.model | Invoke-VlmcSimulation -Length 5 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Score new data with every saved model ---------</maml:title>
        <dev:code>1, 3 | ForEach-Object {
    New-Vlmc ('abracadabra' * 5) -MaxDepth $_ -Smoothing 0.5 | Export-SequenceModel -Path "depth$_.model"
}
Get-ChildItem *.model | Import-SequenceModel | Measure-SequenceModel -Sequence 'cadabraabra' -Initial Extended</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Export-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Model files (docs/formats/model-file.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-TextData</command:name>
      <maml:description>
        <maml:para>Reads English text as cases for a BPHO sequence model.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>TextData</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Codes each character as a number, and makes a case of every position that has -Length characters before it. Y is the character, and X1 the one before it. No case reaches from one file into another.

Only the letters a to z count as letters, and a line end is one character. To keep the characters themselves, use Import-Sequence and ConvertTo-LagData. A file that is compressed with gzip is read directly.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-TextData</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="p">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Coding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Letter</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">VowelConsonant</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextCoding</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.TextCoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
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
      <command:syntaxItem>
        <maml:name>Import-TextData</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="p">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Coding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Letter</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">VowelConsonant</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TextCoding</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.TextCoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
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
        <maml:name>Coding</maml:name>
        <maml:description>
          <maml:para>Letter, the default, codes a to z in either case as 1 to 26, and anything else as 27. VowelConsonant codes a, e, i, o and u as 2, the other letters as 3, and a run of anything else as a single 1.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Letter</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">VowelConsonant</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bpho.TextCoding</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.TextCoding</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of the files. By default it is detected.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="p">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The number of earlier characters in each case, up to 10,000.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The path of the file, taken as it is typed, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. Wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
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
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths, or files from Get-ChildItem.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CaseRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each case, with the features X1, X2 and so on, and the response Y.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CaseTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: CaseCount, Features, an array for each column, and for simulated cases the Seed. -Train and -Test take it whole.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Vowels and consonants ---------</maml:title>
        <dev:code>Set-Content note.txt 'To be, or not'
Import-TextData note.txt -Length 4 -Coding VowelConsonant</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-LagData</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-Bpho</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-BctSimulation</command:name>
      <maml:description>
        <maml:para>Simulates symbols from a tree of a Bayesian context tree model, or from probabilities that you give.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>BctSimulation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each symbol is drawn from the probabilities of the context that the symbols before it end in. The simulation starts from a random past, which is not shown.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-BctSimulation</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Tree</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BctTree</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bct.BctTree</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="N">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
      <command:syntaxItem>
        <maml:name>Invoke-BctSimulation</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="ct_theta">
          <maml:name>Probability</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="N">
          <maml:name>Length</maml:name>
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
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The symbols, in the order of the lists in -Probability. By default they are the sorted symbols that -Probability names, or the numbers from 0 when it names none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Init</maml:name>
        <maml:description>
          <maml:para>The symbols that the simulation starts with.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="N">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>How many symbols to return, those of -Init included. A tree of sessions stops sooner at the end of one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="ct_theta">
        <maml:name>Probability</maml:name>
        <maml:description>
          <maml:para>A table from each context to the probabilities of the next symbol: a list in alphabet order, or a table by symbol. Write contexts oldest symbol first, with  &gt;  between symbols when any is longer than one character, and quote those that start with 0. Every past must end in exactly one context; '' alone gives independent symbols.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Returns one Sequence, with its Seed, in place of the rows.</maml:para>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Tree</maml:name>
        <maml:description>
          <maml:para>A tree from Get-BctTree.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bct.BctTree</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctTree</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctTree</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A tree from Get-BctTree.</maml:para>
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
        <maml:title>--------- Example 1: Simulate from given probabilities ---------</maml:title>
        <dev:code>Invoke-BctSimulation @{ a = 0.2, 0.8; ab = 0.9, 0.1; bb = 0.4, 0.6 } -Length 40 -Seed 1 -Raw</dev:code>
        <dev:remarks>
          <maml:para>After a the next symbol is b with probability 0.8. After b it depends on the symbol before.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Name the symbols ---------</maml:title>
        <dev:code>Invoke-BctSimulation @{ up = @{ up = 0.9; down = 0.1 }; down = @{ up = 0.5; down = 0.5 } } -Length 5 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Simulate from the best tree of a fit ---------</maml:title>
        <dev:code>New-Bct ('aabab' * 20) -Depth 5 | Get-BctTree | Invoke-BctSimulation -Length 40 -Seed 1 -Raw</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-BctTree</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Bayesian context trees (docs/methods/bct.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-CompTrainPred</command:name>
      <maml:description>
        <maml:para>Compresses, trains and predicts with BPHO in one call.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>CompTrainPred</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Does what New-Bpho and then Get-BphoPrediction do, with the same result. The test cases and the burn-in are checked before sampling starts.

-Verbose shows the seed and the time of each stage. -Raw returns them with the model.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-CompTrainPred</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Train</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Test</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="test_x">
          <maml:name>TestX</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="test_y">
          <maml:name>TestY</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="pred_file">
          <maml:name>PredictionFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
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
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Classification</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoCompression</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cases_ign">
          <maml:name>IgnoreCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alpha">
          <maml:name>Prior</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">BphoPrior</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_modes">
          <maml:name>LogSigmaMode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_widths">
          <maml:name>LogSigmaWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ini_log_sigmas">
          <maml:name>InitialLogSigma</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_mc">
          <maml:name>Iterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_bt">
          <maml:name>BetaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_sgm">
          <maml:name>SigmaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_bt">
          <maml:name>BetaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_bt">
          <maml:name>BetaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_sgm">
          <maml:name>SigmaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_sgm">
          <maml:name>SigmaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChainCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ReusePattern</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mc_file">
          <maml:name>ChainFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StartOver</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Response</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Feature</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cls">
          <maml:name>ClassCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="nos_fth, nos_features">
          <maml:name>LevelCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Invoke-CompTrainPred</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="train_x">
          <maml:name>TrainX</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="train_y">
          <maml:name>TrainY</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Test</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="test_x">
          <maml:name>TestX</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="test_y">
          <maml:name>TestY</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="pred_file">
          <maml:name>PredictionFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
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
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Classification</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoCompression</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cases_ign">
          <maml:name>IgnoreCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alpha">
          <maml:name>Prior</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">BphoPrior</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_modes">
          <maml:name>LogSigmaMode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_widths">
          <maml:name>LogSigmaWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ini_log_sigmas">
          <maml:name>InitialLogSigma</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_mc">
          <maml:name>Iterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_bt">
          <maml:name>BetaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_sgm">
          <maml:name>SigmaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_bt">
          <maml:name>BetaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_bt">
          <maml:name>BetaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_sgm">
          <maml:name>SigmaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_sgm">
          <maml:name>SigmaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChainCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ReusePattern</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mc_file">
          <maml:name>ChainFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StartOver</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:name>ThrottleLimit</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cls">
          <maml:name>ClassCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="nos_fth, nos_features">
          <maml:name>LevelCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Predicts a test case whose response is not among the classes, with an empty Actual and a warning. By default that is an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The classes, in the order of their columns. It may list classes that the training cases lack. By default it is the responses in the training cases, sorted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_bt">
        <maml:name>BetaIterations</maml:name>
        <maml:description>
          <maml:para>The sweeps over the coefficients in one iteration. The default is 10.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="m_bt">
        <maml:name>BetaMaxSteps</maml:name>
        <maml:description>
          <maml:para>The most steps that a coefficient's slice may span. The default is 20.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="w_bt">
        <maml:name>BetaStep</maml:name>
        <maml:description>
          <maml:para>The slice sampler's step for a coefficient. The default is 5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iter_b">
        <maml:name>BurnIn</maml:name>
        <maml:description>
          <maml:para>The iterations to skip at the start of each chain. It must leave at least one. The default is 100.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ChainCount</maml:name>
        <maml:description>
          <maml:para>The number of independent chains, which run in parallel. Several make RHat more telling. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="mc_file">
        <maml:name>ChainFile</maml:name>
        <maml:description>
          <maml:para>A file that gets each iteration as it ends. If it exists, its chain is continued, and it must come from the same cases and settings. By default no file is written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="no_cls">
        <maml:name>ClassCount</maml:name>
        <maml:description>
          <maml:para>The number of classes. If the training cases show fewer, the classes are the numbers from 1 to this. By default it is the number of distinct responses.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Classification</maml:name>
        <maml:description>
          <maml:para>Lets a pattern fix any of the features. By default the model is a sequence model, whose patterns fix the first features only.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Feature</maml:name>
        <maml:description>
          <maml:para>The columns that hold the features. For a sequence model, name the most recent symbol first. The default is X1, X2 and so on if there is an X1, and otherwise every column but the response.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="no_cases_ign">
        <maml:name>IgnoreCount</maml:name>
        <maml:description>
          <maml:para>Leaves out the patterns that this many training cases or fewer express. Prediction treats them as unseen. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ini_log_sigmas">
        <maml:name>InitialLogSigma</maml:name>
        <maml:description>
          <maml:para>The log-scales that sampling starts from, one for each order from 0. By default the first chain starts at the modes, and the others up to one width away.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_mc">
        <maml:name>Iterations</maml:name>
        <maml:description>
          <maml:para>The iterations to run, beyond those in -ChainFile. With 0 nothing is sampled. The default is 200.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="nos_fth, nos_features">
        <maml:name>LevelCount</maml:name>
        <maml:description>
          <maml:para>The most distinct values that each feature may have, or one number for all. It only checks the data. By default nothing is checked.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="log_sigma_modes">
        <maml:name>LogSigmaMode</maml:name>
        <maml:description>
          <maml:para>The prior mean of the log-scale of each order, from order 0. The default is 5, and then evenly from 0 down to -5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="log_sigma_widths">
        <maml:name>LogSigmaWidth</maml:name>
        <maml:description>
          <maml:para>The prior standard deviation of the log-scale of each order, from order 0. A width of 0 fixes the scale at its mode. The default is 0, and then 2 for every other order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists. A chain file is still continued.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoCompression</maml:name>
        <maml:description>
          <maml:para>Samples a coefficient for every pattern. The posterior is the same and the run is slower, so this serves only for comparison.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Order</maml:name>
        <maml:description>
          <maml:para>The highest order of a pattern, from 0 to the number of features. The default is the number of features.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ptn_file">
        <maml:name>PatternFile</maml:name>
        <maml:description>
          <maml:para>A file to write the groups of patterns to, or with -ReusePattern to read them from. By default no file is written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="pred_file">
        <maml:name>PredictionFile</maml:name>
        <maml:description>
          <maml:para>A CSV file to write the predictions to as well. Text that a spreadsheet would run as a formula gets an apostrophe in front. By default no file is written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alpha">
        <maml:name>Prior</maml:name>
        <maml:description>
          <maml:para>The distribution of the coefficients. The default is Cauchy, which lets a few patterns have large effects.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bpho.BphoPrior</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Response</maml:name>
        <maml:description>
          <maml:para>The column that holds the class. The default is Y.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ReusePattern</maml:name>
        <maml:description>
          <maml:para>Reads -PatternFile and skips compression. The file must come from the same cases and settings.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_pred, samplesize">
        <maml:name>SampleCount</maml:name>
        <maml:description>
          <maml:para>The most iterations to use from each chain. The default is 100. With 0 the cmdlet only trains: it needs no test cases, writes no prediction file, and returns the model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The seed of the random numbers. By default it is that of the chain being continued, or a new one, which -Verbose and -Raw show.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_sgm">
        <maml:name>SigmaIterations</maml:name>
        <maml:description>
          <maml:para>The sweeps over the log-scales after each sweep over the coefficients. With 0 the scales stay where they start. The default is 50.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="m_sgm">
        <maml:name>SigmaMaxSteps</maml:name>
        <maml:description>
          <maml:para>The most steps that a log-scale's slice may span. The default is 20.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="w_sgm">
        <maml:name>SigmaStep</maml:name>
        <maml:description>
          <maml:para>The slice sampler's step for a log-scale. The default is 1. Only the first of the -SigmaIterations sweeps uses slices.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="start_over">
        <maml:name>StartOver</maml:name>
        <maml:description>
          <maml:para>Replaces the chain in -ChainFile. By default that chain is continued.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Test</maml:name>
        <maml:description>
          <maml:para>The cases to predict, as rows, a dictionary of columns or a -Raw table. They need the model's feature columns. If they have the response too, it is shown as Actual.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="test_x">
        <maml:name>TestX</maml:name>
        <maml:description>
          <maml:para>The cases to predict as a matrix, in place of -Test, with the features in the order of training.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="test_y">
        <maml:name>TestY</maml:name>
        <maml:description>
          <maml:para>The true response for each row of -TestX. By default Actual is empty.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="forward">
        <maml:name>Thin</maml:name>
        <maml:description>
          <maml:para>Uses every so many iterations after the burn-in. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Train</maml:name>
        <maml:description>
          <maml:para>The training cases: rows of any kind (from Import-Csv, ConvertTo-LagData or New-HmmData), a dictionary of columns, or a -Raw table. Values are labels of any type. $null and empty text are missing values, and a case without a response is left out with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="train_x">
        <maml:name>TrainX</maml:name>
        <maml:description>
          <maml:para>The training features as a matrix with a row for each case: an array of arrays, or a two-dimensional array. Its columns are called X1, X2 and so on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="train_y">
        <maml:name>TrainY</maml:name>
        <maml:description>
          <maml:para>The response for each row of -TrainX.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Training cases, as for -Train. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.PredictionRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each case: SequenceId (always 1), Position (the number of the case), Actual, Predicted, Probability (of the actual class), and a P_ column for each class.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.BphoPredictionTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: an array for each column, Probabilities as a matrix, Model, Times (in seconds) and Files.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -SampleCount 0, the trained model. -Raw then gives a table without cases.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Measure the error on new cases ---------</maml:title>
        <dev:code>$data = New-HmmData -Count 200 -Length 10 -HiddenStateCount 8 -OutputStateCount 2 -HiddenStay 0.8 -OutputStay 0.8 -Seed 1
Invoke-CompTrainPred -Train $data[100..199] -Test $data[0..99] -Order 4 -Seed 1 | Measure-Prediction</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Use matrices, and keep the model ---------</maml:title>
        <dev:code>$x = (1, 1), (1, 2), (2, 1), (2, 2)
Invoke-CompTrainPred -TrainX ($x * 5) -TrainY ((1, 2, 2, 1) * 5) -TestX $x -Classification -Seed 1 -Raw</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bpho</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BphoPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-CvCompTrainPred</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Prediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>The method (docs/methods/bpho.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-CovlmcSimulation</command:name>
      <maml:description>
        <maml:para>Simulates symbols from a VLMC with covariates, under covariates that you choose.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>CovlmcSimulation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Draws a symbol for each row of -Covariate. Use it to ask what would happen under other conditions.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-CovlmcSimulation</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">CovlmcModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Covariate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="nsim">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>A row for each position to simulate, with the columns that the model was fitted with. After a row with a missing value the past starts anew.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Init</maml:name>
        <maml:description>
          <maml:para>The symbols that the simulation starts with.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="nsim">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>How many symbols to give, those of -Init included. The default is the number of rows of -Covariate.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Covlmc or Optimize-Covlmc.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Covlmc.CovlmcModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Returns one Sequence in place of the rows.</maml:para>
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
          <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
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
        <maml:title>--------- Example 1: Simulate a cold spell and a hot one ---------</maml:title>
        <dev:code>$heat = Get-Random -SetSeed 1 -Count 600 -Minimum -2.0 -Maximum 2.0
$fan = 0..599 | ForEach-Object { $heat[$_ - 1] + (Get-Random -Minimum -2.0 -Maximum 2.0) -gt 0 }
$model = Optimize-Covlmc $fan -Covariate @{ Heat = $heat }
Invoke-CovlmcSimulation $model -Covariate @{ Heat = @(-2) * 5 + @(2) * 5 } -Init $false -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Covlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-VlmcSimulation</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-CvCompTrainPred</command:name>
      <maml:description>
        <maml:para>Cross-validates a BPHO model.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>CvCompTrainPred</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Deals the cases out to the folds in turn, and predicts each fold with a model that is trained on the others. The folds run in parallel, and the rows come out in the order of the cases.

Each fold has its own pattern and chain files: run.chain becomes run.fold1.chain, run.fold2.chain and so on.

Rows from one sequence overlap, so neighbouring folds share symbols. To judge forecasts of such data, train on its start and test on its end with Invoke-CompTrainPred.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-CvCompTrainPred</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Train</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_fold">
          <maml:name>FoldCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="pred_file">
          <maml:name>PredictionFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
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
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Classification</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoCompression</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cases_ign">
          <maml:name>IgnoreCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alpha">
          <maml:name>Prior</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">BphoPrior</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_modes">
          <maml:name>LogSigmaMode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_widths">
          <maml:name>LogSigmaWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ini_log_sigmas">
          <maml:name>InitialLogSigma</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_mc">
          <maml:name>Iterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_bt">
          <maml:name>BetaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_sgm">
          <maml:name>SigmaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_bt">
          <maml:name>BetaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_bt">
          <maml:name>BetaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_sgm">
          <maml:name>SigmaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_sgm">
          <maml:name>SigmaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChainCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ReusePattern</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mc_file">
          <maml:name>ChainFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StartOver</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Response</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Feature</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cls">
          <maml:name>ClassCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="nos_fth, nos_features">
          <maml:name>LevelCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Invoke-CvCompTrainPred</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="train_x">
          <maml:name>TrainX</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="train_y">
          <maml:name>TrainY</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_fold">
          <maml:name>FoldCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iter_b">
          <maml:name>BurnIn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="forward">
          <maml:name>Thin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_pred, samplesize">
          <maml:name>SampleCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="pred_file">
          <maml:name>PredictionFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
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
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Classification</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoCompression</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cases_ign">
          <maml:name>IgnoreCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alpha">
          <maml:name>Prior</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">BphoPrior</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_modes">
          <maml:name>LogSigmaMode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_widths">
          <maml:name>LogSigmaWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ini_log_sigmas">
          <maml:name>InitialLogSigma</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_mc">
          <maml:name>Iterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_bt">
          <maml:name>BetaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_sgm">
          <maml:name>SigmaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_bt">
          <maml:name>BetaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_bt">
          <maml:name>BetaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_sgm">
          <maml:name>SigmaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_sgm">
          <maml:name>SigmaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChainCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ReusePattern</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mc_file">
          <maml:name>ChainFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StartOver</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:name>ThrottleLimit</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cls">
          <maml:name>ClassCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="nos_fth, nos_features">
          <maml:name>LevelCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The classes, in the order of their columns. It may list classes that the training cases lack. By default it is the responses in the training cases, sorted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_bt">
        <maml:name>BetaIterations</maml:name>
        <maml:description>
          <maml:para>The sweeps over the coefficients in one iteration. The default is 10.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="m_bt">
        <maml:name>BetaMaxSteps</maml:name>
        <maml:description>
          <maml:para>The most steps that a coefficient's slice may span. The default is 20.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="w_bt">
        <maml:name>BetaStep</maml:name>
        <maml:description>
          <maml:para>The slice sampler's step for a coefficient. The default is 5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iter_b">
        <maml:name>BurnIn</maml:name>
        <maml:description>
          <maml:para>The iterations to skip at the start of each chain. It must leave at least one. The default is 100.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ChainCount</maml:name>
        <maml:description>
          <maml:para>The number of independent chains, which run in parallel. Several make RHat more telling. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="mc_file">
        <maml:name>ChainFile</maml:name>
        <maml:description>
          <maml:para>A file that gets each iteration as it ends. If it exists, its chain is continued, and it must come from the same cases and settings. By default no file is written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="no_cls">
        <maml:name>ClassCount</maml:name>
        <maml:description>
          <maml:para>The number of classes. If the training cases show fewer, the classes are the numbers from 1 to this. By default it is the number of distinct responses.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Classification</maml:name>
        <maml:description>
          <maml:para>Lets a pattern fix any of the features. By default the model is a sequence model, whose patterns fix the first features only.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Feature</maml:name>
        <maml:description>
          <maml:para>The columns that hold the features. For a sequence model, name the most recent symbol first. The default is X1, X2 and so on if there is an X1, and otherwise every column but the response.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="no_fold">
        <maml:name>FoldCount</maml:name>
        <maml:description>
          <maml:para>The number of folds, from 2 to the number of cases. The default is 10.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="no_cases_ign">
        <maml:name>IgnoreCount</maml:name>
        <maml:description>
          <maml:para>Leaves out the patterns that this many training cases or fewer express. Prediction treats them as unseen. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ini_log_sigmas">
        <maml:name>InitialLogSigma</maml:name>
        <maml:description>
          <maml:para>The log-scales that sampling starts from, one for each order from 0. By default the first chain starts at the modes, and the others up to one width away.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_mc">
        <maml:name>Iterations</maml:name>
        <maml:description>
          <maml:para>The iterations to run, beyond those in -ChainFile. With 0 nothing is sampled. The default is 200.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="nos_fth, nos_features">
        <maml:name>LevelCount</maml:name>
        <maml:description>
          <maml:para>The most distinct values that each feature may have, or one number for all. It only checks the data. By default nothing is checked.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="log_sigma_modes">
        <maml:name>LogSigmaMode</maml:name>
        <maml:description>
          <maml:para>The prior mean of the log-scale of each order, from order 0. The default is 5, and then evenly from 0 down to -5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="log_sigma_widths">
        <maml:name>LogSigmaWidth</maml:name>
        <maml:description>
          <maml:para>The prior standard deviation of the log-scale of each order, from order 0. A width of 0 fixes the scale at its mode. The default is 0, and then 2 for every other order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists. A chain file is still continued.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoCompression</maml:name>
        <maml:description>
          <maml:para>Samples a coefficient for every pattern. The posterior is the same and the run is slower, so this serves only for comparison.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Order</maml:name>
        <maml:description>
          <maml:para>The highest order of a pattern, from 0 to the number of features. The default is the number of features.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ptn_file">
        <maml:name>PatternFile</maml:name>
        <maml:description>
          <maml:para>A file to write the groups of patterns to, or with -ReusePattern to read them from. By default no file is written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="pred_file">
        <maml:name>PredictionFile</maml:name>
        <maml:description>
          <maml:para>A CSV file to write the predictions to as well. Text that a spreadsheet would run as a formula gets an apostrophe in front. By default no file is written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alpha">
        <maml:name>Prior</maml:name>
        <maml:description>
          <maml:para>The distribution of the coefficients. The default is Cauchy, which lets a few patterns have large effects.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bpho.BphoPrior</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Response</maml:name>
        <maml:description>
          <maml:para>The column that holds the class. The default is Y.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ReusePattern</maml:name>
        <maml:description>
          <maml:para>Reads -PatternFile and skips compression. The file must come from the same cases and settings.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_pred, samplesize">
        <maml:name>SampleCount</maml:name>
        <maml:description>
          <maml:para>The most iterations to use from each chain. The default is 100.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The seed of the random numbers. By default it is that of the chains being continued, or a new one, which -Verbose and -Raw show.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_sgm">
        <maml:name>SigmaIterations</maml:name>
        <maml:description>
          <maml:para>The sweeps over the log-scales after each sweep over the coefficients. With 0 the scales stay where they start. The default is 50.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="m_sgm">
        <maml:name>SigmaMaxSteps</maml:name>
        <maml:description>
          <maml:para>The most steps that a log-scale's slice may span. The default is 20.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="w_sgm">
        <maml:name>SigmaStep</maml:name>
        <maml:description>
          <maml:para>The slice sampler's step for a log-scale. The default is 1. Only the first of the -SigmaIterations sweeps uses slices.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="start_over">
        <maml:name>StartOver</maml:name>
        <maml:description>
          <maml:para>Replaces the chain in -ChainFile. By default that chain is continued.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="forward">
        <maml:name>Thin</maml:name>
        <maml:description>
          <maml:para>Uses every so many iterations after the burn-in. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Train</maml:name>
        <maml:description>
          <maml:para>The training cases: rows of any kind (from Import-Csv, ConvertTo-LagData or New-HmmData), a dictionary of columns, or a -Raw table. Values are labels of any type. $null and empty text are missing values, and a case without a response is left out with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="train_x">
        <maml:name>TrainX</maml:name>
        <maml:description>
          <maml:para>The training features as a matrix with a row for each case: an array of arrays, or a two-dimensional array. Its columns are called X1, X2 and so on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="train_y">
        <maml:name>TrainY</maml:name>
        <maml:description>
          <maml:para>The response for each row of -TrainX.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Cases, as for -Train. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.BphoFoldRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each case: SequenceId (always 1), Position (the number of the case), Actual, Predicted, Probability, a P_ column for each class, and Fold.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.BphoFoldTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: an array for each column, Probabilities as a matrix, Times (in seconds, summed over the folds), Files and Seed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Estimate the error rate ---------</maml:title>
        <dev:code>$data = New-InteractionData -Count 120 -LevelCount 2, 2, 2 -Order 2 -Sigma 2, 1 -Seed 1
Invoke-CvCompTrainPred $data -Classification -Order 2 -FoldCount 4 -Iterations 30 -BurnIn 10 -Seed 1 | Measure-Prediction</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Invoke-CompTrainPred</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-Prediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>The method (docs/methods/bpho.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-HmmSimulation</command:name>
      <maml:description>
        <maml:para>Draws states and observations from a hidden Markov or semi-Markov model.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>HmmSimulation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Makes one independent sequence for each value of -Length. The rows can be piped to any cmdlet that takes -Sequence, which reads their observations.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-HmmSimulation</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">HmmModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="nsim">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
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
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Invoke-HmmSimulation</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">HmmModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="nsim">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Covariate</maml:name>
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
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>For a model with covariates: a row for each position, with several sequences end to end. Without -Length, one sequence is as long as these rows.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="nsim">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The number of observations in each sequence, also for a semi-Markov model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-HmmSpec or New-Hmm.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.HmmModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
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
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.HmmSimulationRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each position, with SequenceId, Position, State, Observation and Seed. A vector is spread over Observation1, Observation2 and so on. The columns of a table have their own names, with _2 added to one that the row already has, and can be read by those numbered names too. A model with named states adds Label.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.HmmSimulationTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: an array for each column, and Seed. GetSequences() gives the observations as data for other cmdlets.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Two short sequences ---------</maml:title>
        <dev:code>$model = New-HmmSpec -Initial 0.5, 0.5 -Transition (0.9, 0.1), (0.2, 0.8) -Emission (New-HmmEmission -Lambda 1, 8)
Invoke-HmmSimulation $model -Length 4, 2 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The share of time spent in each state ---------</maml:title>
        <dev:code>$model = New-HmmSpec -Initial 0.5, 0.5 -Transition (0.9, 0.1), (0.2, 0.8) -Emission (New-HmmEmission -Lambda 1, 8)
(Invoke-HmmSimulation $model -Length 3000 -Seed 1 -Raw).State | Group-Object -NoElement</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-HmmSpec</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-HmmPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Hidden Markov models (docs/methods/hmm.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-SequenceSimulation</command:name>
      <maml:description>
        <maml:para>Simulates sequences from any model of symbols.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>SequenceSimulation</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Draws each symbol from the model's prediction. Under a session model a sequence runs from the start to the end, which gets no row. The rows can be piped to any cmdlet that takes -Sequence.

A session that has not ended after a million symbols is an error. For models of numbers use Invoke-HmmSimulation, and for covariates Invoke-CovlmcSimulation.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-SequenceSimulation</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">ISequenceModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Count</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
        <maml:name>Count</maml:name>
        <maml:description>
          <maml:para>How many sequences to simulate. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Init</maml:name>
        <maml:description>
          <maml:para>The first symbols of every sequence. The model need not know them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>How many symbols a sequence has, those of -Init included; for a session, the most. By default a session runs to its end, and any other sequence for 100 symbols after -Init.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model of symbols of any family, or a row of Compare-SequenceModel.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Models.ISequenceModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Returns a Sequence for each, in place of rows.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Gives the same draws again. Without it a seed is drawn, and shown in the rows that used it.</maml:para>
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
          <maml:name>SequenceModels.Models.ISequenceModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model of symbols.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.SequenceSimulationRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each symbol: SequenceId, Position, Symbol, Seed.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Sequences.SimulatedSequence</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Under -Raw, each sequence with its Seed.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Simulate three sessions ---------</maml:title>
        <dev:code>$visits = ((, ('login', 'search', 'buy')) * 3 + , ('login', 'quit')) * 20
$model = New-Ngram $visits -Session
Invoke-SequenceSimulation $model -Count 3 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Go on from a beginning ---------</maml:title>
        <dev:code>New-Ngram ('abracadabra' * 9) | Invoke-SequenceSimulation -Length 20 -Init 'abr' -Seed 1 -Raw</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Ngram</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SequenceOutcome</maml:linkText>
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
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
          <maml:para>The number of symbols to return. The default is 1. A session model stops at the end of its session, and by default runs until then.</maml:para>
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

Compare models only on the same positions: for trees of different depths, use -Initial Extended. Either models or data may be piped when the other is named.

An n-gram model and a session model score every position, and the end of each session, whatever -Initial says.</maml:para>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Passes over a symbol that the model lacks as a gap, with a warning, where it would be an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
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
      <command:name>Merge-SequenceModel</command:name>
      <maml:description>
        <maml:para>Makes the model or baseline of all the data from those of its parts.</maml:para>
      </maml:description>
      <command:verb>Merge</command:verb>
      <command:noun>SequenceModel</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Merges BCT models, n-gram models or baselines that were learned apart, such as one on each host. The logs are not needed, and the order of the parts does not matter. The parts' sequences count as independent of each other.

The parts may have different alphabets. The result has their sorted union, or their common order if all have the same. Where the alphabets differ and hold log templates (texts with &lt;*&gt;), templates of the same message become one event.

A merged BCT model or baseline equals the one learned from all the sequences. A merged n-gram model has the counts of all the sequences, and learns its discounts again. If a part was saved without -IncludeTrainingData, the discounts are instead the parts' mean, weighted by their events.

The parts must agree in kind, -Session, -Depth, -Beta and -FalseAlarmRate; the error names the first difference. New-Bct -Session chooses a depth from its data, so give every part the same -Depth. An event that one baseline ignores is ignored by the result, with a warning.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Merge-SequenceModel</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>The parts: results of New-Bct, of New-Ngram or of New-SequenceBaseline. A row of Compare-SequenceModel stands for its model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The parts, also as they come from remoting, a job or Import-SequenceModel.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>From BCT models.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Ngram.NgramModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>From n-gram models.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>From baselines.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Merge the baselines of two hosts ---------</maml:title>
        <dev:code>$web1 = New-SequenceBaseline (1..100 | ForEach-Object { , ('open', 'read', 'close') })
$web2 = New-SequenceBaseline (1..100 | ForEach-Object { , ('open', 'write', 'flush', 'close') })
Merge-SequenceModel $web1, $web2</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Merge models with different alphabets ---------</maml:title>
        <dev:code>$model = 'abababab', 'bcbcbcbc' | ForEach-Object { New-Bct $_ -Depth 2 } | Merge-SequenceModel
Get-SequenceForecast $model -Sequence 'cb'</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bct</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-Ngram</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-SequenceBaseline</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Many hosts and large logs (docs/fleet.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-Bct</command:name>
      <maml:description>
        <maml:para>Fits a Bayesian context tree model, or updates one with more data.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>Bct</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The model is the exact posterior over all context trees up to -Depth, so nothing is pruned or tuned. Use it with Get-BctPrediction to predict, with Get-BctTree to see the most probable trees, and with Measure-SequenceModel to score data.

With -Model the result is a copy that has also seen the new data, and equals a fit to all the data at once. The model needs no training data for this. The new data may hold only the model's symbols, so declare any that may come later with -Alphabet in the first fit.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-Bct</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="input_data, newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Beta</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-Bct</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="input_data, newdata">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">BctModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bct.BctModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Independent</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>AllowUnknown</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>AllowUnknown</maml:name>
        <maml:description>
          <maml:para>Passes over a symbol that the model lacks as a gap, with a warning, where it would be an error.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <maml:name>Beta</maml:name>
        <maml:description>
          <maml:para>The prior probability that a branch of the tree ends at a node, above 0 and below 1. Higher values favour smaller trees. The default is 1 - 2^(1 - m) for m symbols, which is very strict for large alphabets; try 0.5 there.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>The longest context that a tree may use, from 0 to 10,000. That many symbols at the start of each sequence, and after each gap, serve only as context in the evidence and the trees; a model of several sequences still learns from them how sequences begin. By default the depth is chosen from the data, up to 20.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Independent</maml:name>
        <maml:description>
          <maml:para>Starts the data afresh. By default one sequence continues a model that was fitted to one sequence. When either has several, the sequences are always independent.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model from New-Bct to start from. It is not changed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bct.BctModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="input_data, newdata">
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
        <maml:name>Session</maml:name>
        <maml:description>
          <maml:para>Says that each sequence is a whole session. The model then sees (start) before the first symbol, and predicts (end) after the last.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model from New-Bct.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bct.BctModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model, with Alphabet, Depth, Beta, Count (the positions learnt from), LogEvidence (their log-probability, averaged over all trees) and MaxLogLikelihood.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Fit a model ---------</maml:title>
        <dev:code>New-Bct ('aab' * 20) -Depth 3</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Add the events that have arrived since ---------</maml:title>
        <dev:code>$model = New-Bct (('login', 'view', 'logout') * 10) -Depth 2 -Alphabet login, view, logout, error
New-Bct -Model $model -Sequence login, error, logout</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-BctTree</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BctPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Bayesian context trees (docs/methods/bct.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-Bpho</command:name>
      <maml:description>
        <maml:para>Trains a Bayesian logistic model with high-order interactions.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>Bpho</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Predicts a class from discrete features and their combinations, called patterns. In a sequence model the features are the latest symbols, as ConvertTo-LagData gives them. With -Classification they are any columns.

Patterns that the same training cases express are compressed into one group, so a high order costs little. The groups' coefficients are then drawn by Markov chain Monte Carlo. Use the model with Get-BphoPrediction, and look inside it with Get-BphoCoefficient, Get-BphoPattern and Get-BphoChain.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-Bpho</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Train</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Classification</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoCompression</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cases_ign">
          <maml:name>IgnoreCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alpha">
          <maml:name>Prior</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">BphoPrior</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_modes">
          <maml:name>LogSigmaMode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_widths">
          <maml:name>LogSigmaWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ini_log_sigmas">
          <maml:name>InitialLogSigma</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_mc">
          <maml:name>Iterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_bt">
          <maml:name>BetaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_sgm">
          <maml:name>SigmaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_bt">
          <maml:name>BetaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_bt">
          <maml:name>BetaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_sgm">
          <maml:name>SigmaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_sgm">
          <maml:name>SigmaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChainCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ReusePattern</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mc_file">
          <maml:name>ChainFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StartOver</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:name>ThrottleLimit</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Response</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Feature</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cls">
          <maml:name>ClassCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="nos_fth, nos_features">
          <maml:name>LevelCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-Bpho</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="train_x">
          <maml:name>TrainX</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="train_y">
          <maml:name>TrainY</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Classification</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoCompression</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cases_ign">
          <maml:name>IgnoreCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alpha">
          <maml:name>Prior</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">BphoPrior</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_modes">
          <maml:name>LogSigmaMode</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="log_sigma_widths">
          <maml:name>LogSigmaWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ini_log_sigmas">
          <maml:name>InitialLogSigma</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_mc">
          <maml:name>Iterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_bt">
          <maml:name>BetaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="iters_sgm">
          <maml:name>SigmaIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_bt">
          <maml:name>BetaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_bt">
          <maml:name>BetaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="w_sgm">
          <maml:name>SigmaStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="m_sgm">
          <maml:name>SigmaMaxSteps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ChainCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="ptn_file">
          <maml:name>PatternFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ReusePattern</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mc_file">
          <maml:name>ChainFile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StartOver</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:name>ThrottleLimit</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="no_cls">
          <maml:name>ClassCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="nos_fth, nos_features">
          <maml:name>LevelCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The classes, in the order of their columns. It may list classes that the training cases lack. By default it is the responses in the training cases, sorted.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_bt">
        <maml:name>BetaIterations</maml:name>
        <maml:description>
          <maml:para>The sweeps over the coefficients in one iteration. The default is 10.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="m_bt">
        <maml:name>BetaMaxSteps</maml:name>
        <maml:description>
          <maml:para>The most steps that a coefficient's slice may span. The default is 20.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="w_bt">
        <maml:name>BetaStep</maml:name>
        <maml:description>
          <maml:para>The slice sampler's step for a coefficient. The default is 5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ChainCount</maml:name>
        <maml:description>
          <maml:para>The number of independent chains, which run in parallel. Several make RHat more telling. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="mc_file">
        <maml:name>ChainFile</maml:name>
        <maml:description>
          <maml:para>A file that gets each iteration as it ends. If it exists, its chain is continued, and it must come from the same cases and settings. By default no file is written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="no_cls">
        <maml:name>ClassCount</maml:name>
        <maml:description>
          <maml:para>The number of classes. If the training cases show fewer, the classes are the numbers from 1 to this. By default it is the number of distinct responses.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Classification</maml:name>
        <maml:description>
          <maml:para>Lets a pattern fix any of the features. By default the model is a sequence model, whose patterns fix the first features only.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Feature</maml:name>
        <maml:description>
          <maml:para>The columns that hold the features. For a sequence model, name the most recent symbol first. The default is X1, X2 and so on if there is an X1, and otherwise every column but the response.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="no_cases_ign">
        <maml:name>IgnoreCount</maml:name>
        <maml:description>
          <maml:para>Leaves out the patterns that this many training cases or fewer express. Prediction treats them as unseen. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ini_log_sigmas">
        <maml:name>InitialLogSigma</maml:name>
        <maml:description>
          <maml:para>The log-scales that sampling starts from, one for each order from 0. By default the first chain starts at the modes, and the others up to one width away.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_mc">
        <maml:name>Iterations</maml:name>
        <maml:description>
          <maml:para>The iterations to run, beyond those in -ChainFile. With 0 nothing is sampled. The default is 200.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="nos_fth, nos_features">
        <maml:name>LevelCount</maml:name>
        <maml:description>
          <maml:para>The most distinct values that each feature may have, or one number for all. It only checks the data. By default nothing is checked.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="log_sigma_modes">
        <maml:name>LogSigmaMode</maml:name>
        <maml:description>
          <maml:para>The prior mean of the log-scale of each order, from order 0. The default is 5, and then evenly from 0 down to -5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="log_sigma_widths">
        <maml:name>LogSigmaWidth</maml:name>
        <maml:description>
          <maml:para>The prior standard deviation of the log-scale of each order, from order 0. A width of 0 fixes the scale at its mode. The default is 0, and then 2 for every other order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file that exists. A chain file is still continued.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoCompression</maml:name>
        <maml:description>
          <maml:para>Samples a coefficient for every pattern. The posterior is the same and the run is slower, so this serves only for comparison.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Order</maml:name>
        <maml:description>
          <maml:para>The highest order of a pattern, from 0 to the number of features. The default is the number of features.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="ptn_file">
        <maml:name>PatternFile</maml:name>
        <maml:description>
          <maml:para>A file to write the groups of patterns to, or with -ReusePattern to read them from. By default no file is written.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alpha">
        <maml:name>Prior</maml:name>
        <maml:description>
          <maml:para>The distribution of the coefficients. The default is Cauchy, which lets a few patterns have large effects.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bpho.BphoPrior</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Response</maml:name>
        <maml:description>
          <maml:para>The column that holds the class. The default is Y.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ReusePattern</maml:name>
        <maml:description>
          <maml:para>Reads -PatternFile and skips compression. The file must come from the same cases and settings.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The seed of the random numbers. By default it is that of the chain being continued, or a new one, which the model shows.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int64</command:parameterValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="iters_sgm">
        <maml:name>SigmaIterations</maml:name>
        <maml:description>
          <maml:para>The sweeps over the log-scales after each sweep over the coefficients. With 0 the scales stay where they start. The default is 50.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="m_sgm">
        <maml:name>SigmaMaxSteps</maml:name>
        <maml:description>
          <maml:para>The most steps that a log-scale's slice may span. The default is 20.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="w_sgm">
        <maml:name>SigmaStep</maml:name>
        <maml:description>
          <maml:para>The slice sampler's step for a log-scale. The default is 1. Only the first of the -SigmaIterations sweeps uses slices.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="start_over">
        <maml:name>StartOver</maml:name>
        <maml:description>
          <maml:para>Replaces the chain in -ChainFile. By default that chain is continued.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Train</maml:name>
        <maml:description>
          <maml:para>The training cases: rows of any kind (from Import-Csv, ConvertTo-LagData or New-HmmData), a dictionary of columns, or a -Raw table. Values are labels of any type. $null and empty text are missing values, and a case without a response is left out with a warning.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="train_x">
        <maml:name>TrainX</maml:name>
        <maml:description>
          <maml:para>The training features as a matrix with a row for each case: an array of arrays, or a two-dimensional array. Its columns are called X1, X2 and so on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="train_y">
        <maml:name>TrainY</maml:name>
        <maml:description>
          <maml:para>The response for each row of -TrainX.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Shows what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Training cases, as for -Train. All that is piped is collected first.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model, with Kind, Prior, Order, Features, Response, Alphabet, CaseCount, GroupCount, PatternCount, Iterations, ChainCount, Seed, Times (in seconds) and Files. Ess and RHat describe the log-likelihood over the second half of the chains.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Train on a sequence ---------</maml:title>
        <dev:code>ConvertTo-LagData ('abacabbc' * 20) -Length 3 | New-Bpho -Iterations 20 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Classify rows by their own columns ---------</maml:title>
        <dev:code>$rows = 'Colour,Size,Sold', 'red,big,yes', 'red,small,yes', 'blue,big,no' | ConvertFrom-Csv
New-Bpho $rows -Response Sold -Classification -Iterations 20 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Continue a chain from its file ---------</maml:title>
        <dev:code>$rows = ConvertTo-LagData ('abacabbc' * 20) -Length 3
$null = New-Bpho $rows -Iterations 10 -ChainFile run.chain
(New-Bpho $rows -Iterations 10 -ChainFile run.chain).Iterations</dev:code>
        <dev:remarks>
          <maml:para>The chain now has 20 iterations, the same as one run of 20 would give. A run that is stopped keeps every whole iteration.</maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-BphoPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-CompTrainPred</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BphoCoefficient</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertTo-LagData</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>The method (docs/methods/bpho.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Pattern and chain files (docs/formats/bpho-files.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-Covlmc</command:name>
      <maml:description>
        <maml:para>Fits a variable length Markov chain whose predictions also depend on covariates.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>Covlmc</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each context of the model holds a logistic regression of the next symbol on the covariates of the last few positions. Likelihood ratio tests decide how long each context is, how many lags it uses, and which contexts share a regression.

Covariates act from lag 1: a row helps to predict the positions after it, not its own. Format-CtxTree shows the regressions, and the other Ctx cmdlets work on the model too.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-Covlmc</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Covariate</maml:name>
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
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
          <maml:para>The level of the tests, above 0 and at most 1. A lower level gives a smaller model. The default is 0.05.</maml:para>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>A row for each position: objects such as those of Import-Csv, a dictionary of columns, or one plain array. Numbers and booleans may be text; other text is a factor. The rows of several sequences follow one another. A missing value makes its position a gap.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="max_depth">
        <maml:name>MaxDepth</maml:name>
        <maml:description>
          <maml:para>The longest context, from 0 to 10,000. The default is 100. A warning says when the default cuts the tree short.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="min_size">
        <maml:name>MinSize</maml:name>
        <maml:description>
          <maml:para>How much data a node needs: this many positions for each coefficient of its largest regression. The default is 5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The columns of -Covariate to use. By default all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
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
          <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A context tree that also has Covariates, CovariateDepth and Alpha.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Fit a load that follows the daylight ---------</maml:title>
        <dev:code>$hours = 0..959 | ForEach-Object { [pscustomobject]@{ Hour = $_; Day = ($_ % 24) -in 7..17 } }
$noise = Get-Random -SetSeed 1 -Count 960 -Minimum 0.0 -Maximum 1.0
$load = $hours | ForEach-Object { $noise[$_.Hour] -lt ($_.Day ? 0.8 : 0.2) ? 'high' : 'low' }
New-Covlmc $load -Covariate $hours -Property Day -Alpha 0.001 | Format-CtxTree</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Optimize-Covlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-CovlmcCoefficient</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-CovlmcPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-CovlmcSimulation</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>VLMC with covariates (docs/methods/covlmc.md)</maml:linkText>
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
          <maml:para>The length of the longest context, from 0 to 10,000. The default is 100, with a warning if it cuts the tree short.</maml:para>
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
      <command:name>New-FeatureData</command:name>
      <maml:description>
        <maml:para>Simulates cases with uniform features and no response.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>FeatureData</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Every value is drawn independently. Use the cases as -Test, or add a response of your own.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-FeatureData</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="n">
          <maml:name>Count</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="p">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="K">
          <maml:name>LevelCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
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
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="n">
        <maml:name>Count</maml:name>
        <maml:description>
          <maml:para>The number of cases.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="p">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The number of features.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="K">
        <maml:name>LevelCount</maml:name>
        <maml:description>
          <maml:para>The number of values of each feature, or one number for all. Values are numbered from 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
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
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CaseRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each case, with the features X1, X2 and so on.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CaseTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: CaseCount, Features, an array for each column, and for simulated cases the Seed. -Train and -Test take it whole.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Add a response that depends on two features ---------</maml:title>
        <dev:code>New-FeatureData -Count 5 -Length 3 -LevelCount 2 -Seed 1 | Select-Object *, @{ Name = 'Y'; Expression = { $_.X1 -eq $_.X2 } }</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-InteractionData</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-BphoPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-Hmm</command:name>
      <maml:description>
        <maml:para>Fits a hidden Markov or semi-Markov model to sequences.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>Hmm</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Say how to start in one of three ways:

- -StateCount needs no starting values. It tries several seeded starts in parallel, keeps the best, and numbers the states by ascending mean. Several counts are compared by BIC.
- -Start improves a model that you give, and keeps its state numbers.
- -Label estimates from states that you know, by counting. With -Start too, that model gives the families. With -SemiSupervised, a few labels are enough.

The data may be a table with numbers and text, from Import-Sequence -Column or ConvertTo-Sequence -Property.

The fit is by expectation-maximisation, which finds a local maximum of the likelihood. If it stops at -MaxIterations, Converged is false and you are warned. So you are if a state collapses onto one value and its variance is held at a floor, if the best fit was found only once, or if whole numbers look like ids.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-Hmm</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="x">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>StateCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="start.val">
          <maml:name>Start</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">HmmModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Label</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SemiSupervised</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Family</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MultivariateNormal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Poisson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Categorical</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Custom</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Mixed</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Autoregressive</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">EmissionFamily[]</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.EmissionFamily[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CovarianceType</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Full</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Diagonal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Tied</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">CovarianceType</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.CovarianceType</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lag</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
          <maml:name>SojournFamily</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gamma</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Poisson</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">LogNormal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">NegativeBinomial</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SojournFamily</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.SojournFamily</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="M">
          <maml:name>MaxDuration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Restarts</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="maxit">
          <maml:name>MaxIterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="tol">
          <maml:name>Tolerance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SojournBandwidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LockTransition</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LockSojourn</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LockEmission</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <maml:name>CovarianceType</maml:name>
        <maml:description>
          <maml:para>For vectors of numbers: Full (the default) gives each state any covariance matrix, Diagonal makes the columns independent given the state, and Tied gives all states one matrix.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Full</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Diagonal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Tied</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.CovarianceType</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.CovarianceType</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>What the transitions depend on: objects, such as rows from Import-Csv, or a dictionary of columns. Give a row for each position, in the order of the sequences. A row drives the move from its position to the next. Not for semi-Markov models.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Family</maml:name>
        <maml:description>
          <maml:para>What the states emit. By default numbers are Normal, and a Sequence of vectors or a double[,] is MultivariateNormal. Words, single characters (digits too), bins, and data that is only 0 and 1 are Categorical. Give MultivariateNormal to have an array of arrays read as vectors. Custom needs -Start.</maml:para>
          <maml:para>For a table, give one of Normal, Poisson and Categorical for each column, or one of them for all its columns of numbers. A table with text is Mixed by default: text and columns of only 0 and 1 are categorical, and the rest normal.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MultivariateNormal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Poisson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Categorical</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Custom</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Mixed</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Autoregressive</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.EmissionFamily[]</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.EmissionFamily[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Label</maml:name>
        <maml:description>
          <maml:para>The known state of each position, or $null where it is unknown: one array for all the data, an array for each sequence, or simulation rows. The distinct labels, sorted, become the states.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lag</maml:name>
        <maml:description>
          <maml:para>Fits a switching autoregression: in each state, a value is normal about an intercept plus coefficients times this many values before it. For one column of measurements. The first values of a sequence are given, not scored.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LockEmission</maml:name>
        <maml:description>
          <maml:para>Keeps the emission of -Start.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lock.d">
        <maml:name>LockSojourn</maml:name>
        <maml:description>
          <maml:para>Keeps the sojourn of -Start.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="lock.transition">
        <maml:name>LockTransition</maml:name>
        <maml:description>
          <maml:para>Keeps the transitions of -Start.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="M">
        <maml:name>MaxDuration</maml:name>
        <maml:description>
          <maml:para>The longest duration of a semi-Markov state, up to 100,000. By default it is that of -Start, raised to 500 if you did not set it there, or is well beyond the longest stay found in the data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="maxit">
        <maml:name>MaxIterations</maml:name>
        <maml:description>
          <maml:para>The most updates to make. The default is 1000. With 0 the start is returned, with its likelihood.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The columns of -Covariate to use. By default all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Restarts</maml:name>
        <maml:description>
          <maml:para>How many starts to try for each number of states. The default is 10. With more than one, the best fit is then challenged from further starts for about as long again.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SemiSupervised</maml:name>
        <maml:description>
          <maml:para>Learns also from the positions whose -Label is $null. One label for each state can be enough. With -StateCount, there may be more states than labels.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="x">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The data: an array of numbers or symbols, a string (one symbol per character), a Sequence, rows from Invoke-HmmSimulation, or an array of sequences. For a multivariate model, an array of arrays or a double[,] is one sequence of vectors. $null or NaN is a missing observation.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Smoothing</maml:name>
        <maml:description>
          <maml:para>A count that is added to every initial state, transition and symbol, so that none gets probability 0. Use it when the model will see new data. The default is 0. A probability that is 0 in -Start stays 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SojournBandwidth</maml:name>
        <maml:description>
          <maml:para>Smooths a table of durations at each update, by a normal kernel with this standard deviation in steps. The default is 0, for none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SojournFamily</maml:name>
        <maml:description>
          <maml:para>Fits a semi-Markov model with durations of this family. By default the model is an ordinary hidden Markov model.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Table</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gamma</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Poisson</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">LogNormal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">NegativeBinomial</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.SojournFamily</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.SojournFamily</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="start.val">
        <maml:name>Start</maml:name>
        <maml:description>
          <maml:para>The model to start from, made by New-HmmSpec or by an earlier fit.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.HmmModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>StateCount</maml:name>
        <maml:description>
          <maml:para>The number of states, from 1 to 2,000. Give several, such as (2..6), to choose by BIC.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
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
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="tol">
        <maml:name>Tolerance</maml:name>
        <maml:description>
          <maml:para>The fit has converged when an update changes the log-likelihood by less than this per observation. The default is 1e-8. With 0 every iteration is run.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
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
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model, as from New-HmmSpec, and LogLikelihood, Converged, Iterations, History (the log-likelihood at the start and after each iteration), Candidates (a row for each number of states), Seed and StateLabels.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Find two states in readings ---------</maml:title>
        <dev:code>$readings = 0.1, -0.4, 0.3, 0.2, 5.1, 4.6, $null, 5.3, 4.9, 0.5, -0.2, 0.0
New-Hmm $readings -StateCount 2 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Choose the number of states ---------</maml:title>
        <dev:code>$truth = New-HmmSpec -Initial 1, 0 -Transition (0.9, 0.1), (0.2, 0.8) -Emission (New-HmmEmission -Lambda 1, 8)
$model = Invoke-HmmSimulation $truth -Length 500 -Seed 1 | New-Hmm -StateCount (1..3) -Family Poisson -Seed 1
$model.Candidates</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Learn how long the states last ---------</maml:title>
        <dev:code>$truth = New-HmmSpec -Initial 1, 0 -Transition (0, 1), (1, 0) `
    -Emission (New-HmmEmission -Mean 0, 3 -Variance 1) -Sojourn (New-HmmSojourn -Shape 9, 4 -Scale 2)
Invoke-HmmSimulation $truth -Length 1000 -Seed 1 | New-Hmm -StateCount 2 -SojournFamily Gamma -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Learn from known states, then label new data ---------</maml:title>
        <dev:code>$model = New-Hmm 1, 2, 1.5, 9, 10, 11, 2 -Label idle, idle, idle, busy, busy, busy, idle -Smoothing 0.5
Get-HmmPrediction $model 10.5, 9.2, 1.1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Remove blips from a series of symbols ---------</maml:title>
        <dev:code>$noisy = 'aaaaabaaaaaabbbbbabbbbbbaaaaaaa'
$start = New-HmmSpec -Initial 0.5, 0.5 -Transition (0.9, 0.1), (0.1, 0.9) `
    -Emission (New-HmmEmission -Probability (0.8, 0.2), (0.2, 0.8) -Alphabet 'ab')
$states = (New-Hmm $noisy -Start $start | Get-HmmPrediction -Raw).State
-join $states.ForEach({ 'ab'[$_ - 1] })</dev:code>
        <dev:remarks>
          <maml:para>Each state starts out as one symbol, seen through noise.</maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: A table with a reading, a count and a status ---------</maml:title>
        <dev:code>$rows = 0..199 | ForEach-Object {
    $busy = $_ % 40 -ge 20
    [pscustomobject]@{
        load = [math]::Sin($_) + 5 * $busy
        errors = $_ % 3 + 4 * $busy
        status = $busy -and $_ % 4 ? 'slow' : 'ok'
    }
}
$table = $rows | ConvertTo-Sequence -Property load, errors, status
$table | New-Hmm -StateCount 2 -Family Normal, Poisson, Categorical -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-HmmPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-HmmSpec</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Measure-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Hidden Markov models (docs/methods/hmm.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-HmmData</command:name>
      <maml:description>
        <maml:para>Simulates cases for BPHO from a hidden Markov chain.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>HmmData</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each case is an independent run of the chain. Y is its last output, X1 the one before, and so on back. The hidden states make the outputs depend on a long past.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-HmmData</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="n">
          <maml:name>Count</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="p">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="no_h">
          <maml:name>HiddenStateCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="no_o">
          <maml:name>OutputStateCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="4" aliases="prob_h_stay">
          <maml:name>HiddenStay</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="5" aliases="prob_o_stay">
          <maml:name>OutputStay</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="n">
        <maml:name>Count</maml:name>
        <maml:description>
          <maml:para>The number of cases.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="no_h">
        <maml:name>HiddenStateCount</maml:name>
        <maml:description>
          <maml:para>The number of hidden states.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="4" aliases="prob_h_stay">
        <maml:name>HiddenStay</maml:name>
        <maml:description>
          <maml:para>The probability that the hidden state stays the same. Otherwise it moves by weights that are drawn once.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="p">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The number of features: the outputs before the response.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="no_o">
        <maml:name>OutputStateCount</maml:name>
        <maml:description>
          <maml:para>The number of outputs, which are numbered from 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="5" aliases="prob_o_stay">
        <maml:name>OutputStay</maml:name>
        <maml:description>
          <maml:para>The probability that state h emits (h mod OutputStateCount) + 1. The other outputs share the rest equally.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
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
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CaseRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each case, with the features X1, X2 and so on, and the response Y.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CaseTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: CaseCount, Features, an array for each column, and for simulated cases the Seed. -Train and -Test take it whole.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Simulate five cases ---------</maml:title>
        <dev:code>New-HmmData -Count 5 -Length 10 -HiddenStateCount 8 -OutputStateCount 2 -HiddenStay 0.8 -OutputStay 0.8 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Invoke-CompTrainPred</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-InteractionData</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-HmmEmission</command:name>
      <maml:description>
        <maml:para>Describes what each hidden state emits.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>HmmEmission</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The parameters that you give choose the family: normal, multivariate normal, Poisson, categorical, autoregressive, one for each column of a table, or your own.

Your own family is up to three script blocks. Each call handles a whole vector, on the pipeline's thread, and gets a copy of -Parameter. The blocks never see an observation that is wholly missing. In another runspace, as in ForEach-Object -Parallel, a block sees only its arguments. A model with script blocks cannot be saved to a file.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-HmmEmission</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mu">
          <maml:name>Mean</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Variance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmEmission</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mu">
          <maml:name>Mean</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Covariance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmEmission</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Variance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Intercept</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Coefficient</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmEmission</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Column</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmEmission</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lambda</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmEmission</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Probability</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Alphabet</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmEmission</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Parameter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Density</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">scriptblock</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.ScriptBlock</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sample</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">scriptblock</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.ScriptBlock</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mstep">
          <maml:name>Update</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">scriptblock</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.ScriptBlock</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Log</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dimension</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ParameterCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Alphabet</maml:name>
        <maml:description>
          <maml:para>The symbols in the order of the columns of -Probability, or one string of them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Coefficient</maml:name>
        <maml:description>
          <maml:para>For an autoregression: a row for each state with a value for each lag, the latest first. One list with a value for each state is a lag of 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Column</maml:name>
        <maml:description>
          <maml:para>An ordered dictionary from the name of each column to its emission, which is normal, Poisson or categorical. The columns are independent given the state.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Covariance</maml:name>
        <maml:description>
          <maml:para>A symmetric, positive definite matrix for each state, or one for all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Density</maml:name>
        <maml:description>
          <maml:para>A block param($x, $state, $parameter) that returns the density of each observation in $x for a state, counted from 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.ScriptBlock</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.ScriptBlock</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dimension</maml:name>
        <maml:description>
          <maml:para>How many numbers an observation has. Above 1, each element of $x is an array, with NaN for a missing component. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Intercept</maml:name>
        <maml:description>
          <maml:para>For an autoregression: the intercept of each state.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lambda</maml:name>
        <maml:description>
          <maml:para>The mean count of each state.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Log</maml:name>
        <maml:description>
          <maml:para>Says that -Density returns logarithms, which keeps an outlier from having density 0.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="mu">
        <maml:name>Mean</maml:name>
        <maml:description>
          <maml:para>A mean for each state. With -Covariance, a vector for each state.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Parameter</maml:name>
        <maml:description>
          <maml:para>What your script blocks need to know, usually a hashtable with an array of values per name.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ParameterCount</maml:name>
        <maml:description>
          <maml:para>The number of free parameters, for AIC and BIC. By default it is the count of numbers in -Parameter.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Probability</maml:name>
        <maml:description>
          <maml:para>A row for each state, with a probability for each symbol of -Alphabet.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sample</maml:name>
        <maml:description>
          <maml:para>A block param($count, $state, $parameter, $random) that returns $count observations of a state. Draw from $random, a System.Random, so that -Seed repeats them. Simulation needs it, and so do the mean and variance of a forecast.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.ScriptBlock</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.ScriptBlock</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="mstep">
        <maml:name>Update</maml:name>
        <maml:description>
          <maml:para>A block param($x, $weights, $parameter) that returns new parameters in the form of -Parameter. $weights[$j][$i] is the probability that $x[$i] came from state $j + 1. A fit needs it, unless it has -LockEmission.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.ScriptBlock</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.ScriptBlock</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Variance</maml:name>
        <maml:description>
          <maml:para>A positive variance (not a standard deviation) for each state, or one for all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.NormalEmission</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With Mean and Variance.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.MultivariateNormalEmission</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With Mean and Covariance.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.PoissonEmission</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With Lambda.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.CategoricalEmission</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With Probability and Alphabet.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.CustomEmission</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With Parameter, Density, Sample and Update.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.MixedEmission</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With Column, a dictionary of the emissions of the columns.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.AutoregressiveEmission</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With Intercept, Coefficient, Variance and Lag.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Normal states ---------</maml:title>
        <dev:code>New-HmmEmission -Mean -3, 0, 2 -Variance 2, 1, 0.5</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A fair and a loaded die ---------</maml:title>
        <dev:code>New-HmmEmission -Probability (, (1/6) * 6), (0.1, 0.1, 0.1, 0.1, 0.1, 0.5) -Alphabet (1..6)</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Two states of two sensors ---------</maml:title>
        <dev:code>New-HmmEmission -Mean (0, 0), (2, 1) -Covariance ((1, 0), (0, 1)), ((1, 0.6), (0.6, 2))</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Exponential waiting times, simulated and fitted ---------</maml:title>
        <dev:code>$emission = New-HmmEmission -Parameter @{ Rate = 1, 0.1 } -Density {
    param($x, $state, $p)
    $rate = $p.Rate[$state - 1]
    foreach ($value in $x) { $rate * [math]::Exp(-$rate * $value) }
} -Sample {
    param($count, $state, $p, $random)
    foreach ($i in 1..$count) { -[math]::Log($random.NextDouble()) / $p.Rate[$state - 1] }
} -Update {
    param($x, $weights, $p)
    $rates = foreach ($w in $weights) {
        $count = $time = 0.0
        for ($i = 0; $i -lt $x.Length; $i++) { $count += $w[$i]; $time += $w[$i] * $x[$i] }
        $count / $time
    }
    @{ Rate = $rates }
}
$model = New-HmmSpec -Initial 0.5, 0.5 -Transition (0.9, 0.1), (0.1, 0.9) -Emission $emission
Invoke-HmmSimulation $model -Length 200 -Seed 1 | New-Hmm -Start $model -Tolerance 1e-4</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: A reading and a status ---------</maml:title>
        <dev:code>New-HmmEmission -Column ([ordered]@{
    load = New-HmmEmission -Mean 10, 15 -Variance 1
    status = New-HmmEmission -Probability (0.9, 0.1), (0.3, 0.7) -Alphabet ok, slow
})</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-HmmSpec</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-Hmm</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Hidden Markov models (docs/methods/hmm.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-HmmSojourn</command:name>
      <maml:description>
        <maml:para>Describes how long each state of a semi-Markov model lasts.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>HmmSojourn</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The parameters that you give choose the family: a table, gamma, shifted Poisson, log-normal or shifted negative binomial. Give a value for each state. Where another parameter has a value for each, a single one stands for all.

Every family becomes a table of the durations 1 to MaxDuration, scaled to sum to 1. Gamma and log-normal weigh each duration by their density there.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-HmmSojourn</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Probability</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="M">
          <maml:name>MaxDuration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmSojourn</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shape</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scale</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="M">
          <maml:name>MaxDuration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmSojourn</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lambda</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shift</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="M">
          <maml:name>MaxDuration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmSojourn</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MeanLog</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SdLog</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="M">
          <maml:name>MaxDuration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-HmmSojourn</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Size</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="mu">
          <maml:name>Mean</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shift</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="M">
          <maml:name>MaxDuration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lambda</maml:name>
        <maml:description>
          <maml:para>The mean of the Poisson count, before the shift.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="M">
        <maml:name>MaxDuration</maml:name>
        <maml:description>
          <maml:para>The longest duration, up to 100,000. Time grows in proportion to it. By default it is the length of the table, or reaches as far as the distributions do, up to 10,000. You are warned if it cuts off more than 0.1%.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="mu">
        <maml:name>Mean</maml:name>
        <maml:description>
          <maml:para>The mean of the negative binomial count, before the shift.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MeanLog</maml:name>
        <maml:description>
          <maml:para>The mean of the logarithm of the duration.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Probability</maml:name>
        <maml:description>
          <maml:para>A row for each state, with the probabilities of lasting 1, 2, 3 and more steps. Short rows are padded with zeros.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Scale</maml:name>
        <maml:description>
          <maml:para>The scale of the gamma distribution, whose mean is shape times scale.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SdLog</maml:name>
        <maml:description>
          <maml:para>The standard deviation of the logarithm of the duration.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Shape</maml:name>
        <maml:description>
          <maml:para>The shape of the gamma distribution.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Shift</maml:name>
        <maml:description>
          <maml:para>The whole number that is added to the count. The default is 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Size</maml:name>
        <maml:description>
          <maml:para>The size of the negative binomial count, whose variance is mean + mean^2 / size.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmSojourn</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The sojourn, with Family, its family's parameters, MaxDuration, MeanDuration and the table Probability.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Gamma durations with means of about 20 and 9 ---------</maml:title>
        <dev:code>New-HmmSojourn -Shape 4, 9 -Scale 5, 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: The probabilities of a state that lasts at least 3 steps ---------</maml:title>
        <dev:code>(New-HmmSojourn -Lambda 2, 5 -Shift 3).Probability[0][0..5]</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: A table ---------</maml:title>
        <dev:code>New-HmmSojourn -Probability (0.2, 0.5, 0.3), (0, 0, 0.5, 0.5)</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-HmmSpec</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-Hmm</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Hidden Markov models (docs/methods/hmm.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-HmmSpec</command:name>
      <maml:description>
        <maml:para>Builds a hidden Markov or semi-Markov model from its parameters.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>HmmSpec</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The model can simulate, decode and score data at once, or be the -Start of a fit. With -Sojourn it is semi-Markov: a state lasts as long as its sojourn says, and the diagonal of -Transition must be 0. A diagonal of exactly 1 makes a last state, which lasts for ever.

States count from 1. Probabilities must sum to 1 within 1e-6.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-HmmSpec</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="init">
          <maml:name>Initial</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="trans">
          <maml:name>Transition</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Emission</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">HmmEmission</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.HmmEmission</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
          <maml:name>Sojourn</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">HmmSojourn</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Hmm.HmmSojourn</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Emission</maml:name>
        <maml:description>
          <maml:para>What each state emits, from New-HmmEmission.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.HmmEmission</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmEmission</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="init">
        <maml:name>Initial</maml:name>
        <maml:description>
          <maml:para>The probability of each state at the first position.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
        <maml:name>Sojourn</maml:name>
        <maml:description>
          <maml:para>How long each state lasts, from New-HmmSojourn. By default the model is an ordinary hidden Markov model.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Hmm.HmmSojourn</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmSojourn</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="trans">
        <maml:name>Transition</maml:name>
        <maml:description>
          <maml:para>A square matrix, as an array of rows or a double[,]. Row i holds the probabilities of moving from state i to each state.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Hmm.HmmModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The model, with Initial, Transition (an array of rows), Emission, Sojourn and StateCount.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Simulate 300 values, decode them and report the error rate ---------</maml:title>
        <dev:code>$model = New-HmmSpec -Initial (1/3), (1/3), (1/3) `
    -Transition (0.8, 0.05, 0.15), (0.5, 0.2, 0.3), (0.1, 0.5, 0.4) `
    -Emission (New-HmmEmission -Mean -3, 0, 2 -Variance 2, 1, 0.5)
$simulated = Invoke-HmmSimulation $model -Length 300 -Seed 1
$decoded = $simulated | Get-HmmPrediction $model
(0..299).Where({ $decoded[$_].State -ne $simulated[$_].State }).Count / 300</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: A semi-Markov model of a machine that idles and works in turn ---------</maml:title>
        <dev:code>New-HmmSpec -Initial 1, 0 -Transition (0, 1), (1, 0) `
    -Emission (New-HmmEmission -Lambda 0.5, 6) `
    -Sojourn (New-HmmSojourn -Shape 4, 9 -Scale 5, 1)</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-HmmEmission</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-HmmSojourn</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-Hmm</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-HmmPrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Invoke-HmmSimulation</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Hidden Markov models (docs/methods/hmm.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-InteractionData</command:name>
      <maml:description>
        <maml:para>Simulates two classes from a logistic model with interactions.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>InteractionData</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Draws uniform features, and a coefficient for every pattern up to -Order that the cases express. Y is 2 with the logistic probability of a case's summed coefficients, and otherwise 1.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-InteractionData</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="n">
          <maml:name>Count</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="nos_features">
          <maml:name>LevelCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Order</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="sigmas">
          <maml:name>Sigma</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="p">
          <maml:name>Length</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="alpha">
          <maml:name>Prior</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">BphoPrior</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="beta0">
          <maml:name>Intercept</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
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
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="n">
        <maml:name>Count</maml:name>
        <maml:description>
          <maml:para>The number of cases.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="beta0">
        <maml:name>Intercept</maml:name>
        <maml:description>
          <maml:para>The log-odds of class 2 before any pattern. The default is 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="p">
        <maml:name>Length</maml:name>
        <maml:description>
          <maml:para>The number of features. The default is the number of values in -LevelCount.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="nos_features">
        <maml:name>LevelCount</maml:name>
        <maml:description>
          <maml:para>The number of values of each feature, which are numbered from 1. With -Length, one number stands for all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Order</maml:name>
        <maml:description>
          <maml:para>The highest order of a pattern with a coefficient, from 1 to the number of features.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="alpha">
        <maml:name>Prior</maml:name>
        <maml:description>
          <maml:para>The distribution of the coefficients. The default is Cauchy.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Cauchy</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Bpho.BphoPrior</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Bpho.BphoPrior</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="sigmas">
        <maml:name>Sigma</maml:name>
        <maml:description>
          <maml:para>The scale of the coefficients of each order, from 1 to -Order.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CaseRow</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A row for each case, with the features X1, X2 and so on, and the response Y.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Rows.CaseTable</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Raw: CaseCount, Features, an array for each column, Seed, and the Coefficients drawn, each with Pattern, Order, Value and CaseCount. -Train and -Test take it whole.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Simulate five cases ---------</maml:title>
        <dev:code>New-InteractionData -Count 5 -LevelCount 3, 3, 2 -Order 2 -Sigma 2, 1 -Seed 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See the coefficients that were drawn ---------</maml:title>
        <dev:code>(New-InteractionData -Count 50 -LevelCount 2, 2 -Order 2 -Sigma 2, 1 -Seed 1 -Raw).Coefficients</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Bpho</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>New-FeatureData</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-Ngram</command:name>
      <maml:description>
        <maml:para>Fits an n-gram model, which predicts the next symbol and needs no settings.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>Ngram</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Counts every context up to -Depth, and mixes the long ones with the short ones by weights that it learns from the data (interpolated Kneser-Ney). It suits event logs, clicks, words and bytes. Nothing has probability 0 under it, and a symbol that it has never seen is no error.

With -Model it returns a copy that has seen more data, new symbols included. That needs only the model, and not its training data. Each new sequence starts afresh.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-Ngram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <maml:name>New-Ngram</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Model</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NgramModel</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Ngram.NgramModel</maml:name>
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
          <maml:para>The symbols and their order, those that the data lacks included. The default is the sorted symbols of the data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>The length of the longest context, from 0 to 10,000. The default is 16. A lower one saves time and memory.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Model</maml:name>
        <maml:description>
          <maml:para>A model to copy and add the data to. It keeps its depth, and stays a session model if it is one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Ngram.NgramModel</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Ngram.NgramModel</maml:name>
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
        <maml:name>Session</maml:name>
        <maml:description>
          <maml:para>Says that each sequence is a whole session. The model then sees (start) before the first symbol, and predicts (end) after the last.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. The default is all processors. The result does not depend on it.</maml:para>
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
          <maml:para>The data, as for -Sequence.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>SequenceModels.Ngram.NgramModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model, with Alphabet, Depth, IsSession and Count, the events that it learnt from.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Ngram.NgramModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A model, with Alphabet, Depth, IsSession and Count, the events that it learnt from.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Learn sessions, and see what follows a login ---------</maml:title>
        <dev:code>$visits = ((, ('login', 'search', 'buy')) * 3 + , ('login', 'quit')) * 20
$model = New-Ngram $visits -Session
Get-SequenceForecast $model -Sequence 'login'</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Add later data ---------</maml:title>
        <dev:code>$model = New-Ngram ('abc' * 50)
New-Ngram -Model $model -Sequence ('abd' * 50)</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Get-SequencePrediction</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Get-SequenceOutcome</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Compare-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-SequenceBaseline</command:name>
      <maml:description>
        <maml:para>Learns what is normal from sessions that were fine.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>SequenceBaseline</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A baseline is what Test-Sequence and Watch-Sequence compare sessions with. Give it a period in which nothing went wrong, cut into sessions as later logs will be. There is no model or threshold to choose.

With -Baseline it makes a copy that also accepts the given sessions, ignores more events, or has another rate. The original files are not needed. A session that was accepted so is not flagged again when it recurs exactly.

Save a baseline with Export-SequenceModel. It holds the names of the events (for a raw log, the messages' templates, in which words such as a user's name may remain) and every distinct session as its events in order, with how often it occurred. It holds no session ids, times, file names or other columns.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-SequenceBaseline</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Baseline</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SequenceBaseline</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FalseAlarmRate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ignore</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Baseline</maml:name>
        <maml:description>
          <maml:para>A baseline to extend. It is left as it is.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Baselines.SequenceBaseline</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FalseAlarmRate</maml:name>
        <maml:description>
          <maml:para>The share of normal sessions that may be flagged: 0.001 by default. A baseline of n sessions cannot promise less than 1 / (n + 1). It then uses that, and warns if you asked for less.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ignore</maml:name>
        <maml:description>
          <maml:para>Events to leave out of every session, now and whenever the baseline is used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The sessions: Sequence objects, or an array of arrays of events. See input and output. A verdict stands for its session.</maml:para>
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
          <maml:para>Sessions, or verdicts on them.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A baseline, with SessionCount, DistinctCount, Alphabet, FalseAlarmRate and Ignore.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Learn, save and load ---------</maml:title>
        <dev:code>$normal = 1..200 | ForEach-Object { , (@('open') + @('read') * (1 + $_ % 4) + 'write', 'close') }
New-SequenceBaseline $normal | Export-SequenceModel -Path normal.model
Import-SequenceModel normal.model</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Accept a false alarm, and ignore an event ---------</maml:title>
        <dev:code>$normal = 1..200 | ForEach-Object { , (@('open') + @('read') * (1 + $_ % 4) + 'write', 'close') }
$baseline = New-SequenceBaseline $normal
$today = ('open', 'read', 'close'), ('open', 'read', 'ping', 'write', 'close')
$fine = Test-Sequence $today -Baseline $baseline | Where-Object Kind -EQ MissingEvent
$baseline = $fine | New-SequenceBaseline -Baseline $baseline -Ignore ping
Test-Sequence $today -Baseline $baseline</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Test-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Watch-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SequenceModel</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>How verdicts are made (docs/methods/verdicts.md)</maml:linkText>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:para>The length of the longest context, from 0 to 10,000. The default is 100, or 10,000 under -Convention Vlmc, with a warning if it cuts the tree short.</maml:para>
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
        <maml:name>Session</maml:name>
        <maml:description>
          <maml:para>Says that each sequence is a whole session. The model then sees (start) before the first symbol, and predicts (end) after the last.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
      <command:name>Optimize-Covlmc</command:name>
      <maml:description>
        <maml:para>Fits a VLMC with covariates at the test level that gives the best BIC or AIC.</maml:para>
      </maml:description>
      <command:verb>Optimize</command:verb>
      <command:noun>Covlmc</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Tries every model that New-Covlmc gives as its level falls from 0.5, and returns the best. The model's Candidates property has a row for each.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Optimize-Covlmc</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Covariate</maml:name>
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
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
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
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Covariate</maml:name>
        <maml:description>
          <maml:para>A row for each position: objects such as those of Import-Csv, a dictionary of columns, or one plain array. Numbers and booleans may be text; other text is a factor. The rows of several sequences follow one another. A missing value makes its position a gap.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Criterion</maml:name>
        <maml:description>
          <maml:para>BIC or AIC. The default is BIC, which chooses smaller models.</maml:para>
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
          <maml:para>How the first positions of a sequence are scored. Truncated, the default, leaves them out; Specific counts each as a parameter; Extended scores them from the shorter past, which suits short sequences.</maml:para>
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
          <maml:para>The longest context, from 0 to 10,000. The default is 100. A warning says when the default cuts the tree short.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="min_size">
        <maml:name>MinSize</maml:name>
        <maml:description>
          <maml:para>How much data a node needs: this many positions for each coefficient of its largest regression. The default is 5.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The columns of -Covariate to use. By default all are used.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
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
          <maml:name>SequenceModels.Covlmc.CovlmcModel</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The best model, with Candidates.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See the models that were tried ---------</maml:title>
        <dev:code>$heat = Get-Random -SetSeed 1 -Count 600 -Minimum -2.0 -Maximum 2.0
$fan = 0..599 | ForEach-Object { $heat[$_ - 1] + (Get-Random -Minimum -2.0 -Maximum 2.0) -gt 0 }
(Optimize-Covlmc $fan -Covariate @{ Heat = $heat }).Candidates</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-Covlmc</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Export-SequencePlot</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>VLMC with covariates (docs/methods/covlmc.md)</maml:linkText>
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
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
          <maml:para>The length of the longest context, from 0 to 10,000. The default is 100, with a warning if it cuts the tree short.</maml:para>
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
        <maml:name>Session</maml:name>
        <maml:description>
          <maml:para>Says that each sequence is a whole session. The model then sees (start) before the first symbol, and predicts (end) after the last.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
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
  <command:command>
    <command:details>
      <command:name>Test-Sequence</command:name>
      <maml:description>
        <maml:para>Finds the unusual sessions of a log, and says why each is unusual.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>Sequence</command:noun>
    </command:details>
    <maml:description>
      <maml:para>It gives a verdict on every session, the most unusual first. Without -Baseline the sessions are ranked against each other, and IsAnomaly is empty: something is first even in a log in which nothing is wrong. With a baseline, IsAnomaly is true for about the stated share of normal sessions, or fewer.

Reason is one sentence, with exact counts of the sessions that it was compared with. Kind is NewEvent, MissingEvent, ExtraEvent (a rare event, or too many of one), Order or EarlyEnd. It is empty for a session that is not flagged, for one far down a ranking, and where nothing stands out. Position, Actual, Time, Path and Line are those of the event at which the reason shows; for an early end, that is the last event. Expected is the event that was due there, if there is one. PValue is the share of the compared sessions that score at least as high.

Where some normal sessions have an event that no other has, a new event is no cause for a flag by itself. The Reason names it all the same, and Where-Object Actual keeps such sessions along with the flagged ones that point to an event.

A sequence whose Id, or a part of it, is empty holds the entries that had no value for a -GroupBy column. It is no session and gets no verdict; a warning counts its entries. There is also a warning when the input is one session that is far longer than any in the baseline, as a log is that was not cut.

When far more sessions are flagged than the rate allows, a warning names the events behind it.

Export-Csv writes the log's text as it is, and a spreadsheet runs a cell that begins with =. A Reason never begins with the log's text, but SequenceId, Actual and Expected may.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-Sequence</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Sequence</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Baseline</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SequenceBaseline</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FalseAlarmRate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ignore</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Top</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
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
        <maml:name>Baseline</maml:name>
        <maml:description>
          <maml:para>What is normal, from New-SequenceBaseline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Baselines.SequenceBaseline</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FalseAlarmRate</maml:name>
        <maml:description>
          <maml:para>The share of normal sessions that may be flagged, in place of the baseline's. It needs -Baseline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ignore</maml:name>
        <maml:description>
          <maml:para>Events to leave out of every session, besides those that the baseline ignores.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="0" aliases="none">
        <maml:name>Sequence</maml:name>
        <maml:description>
          <maml:para>The sessions: Sequence objects, or an array of arrays of events. See input and output. Without a baseline there must be at least two.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThrottleLimit</maml:name>
        <maml:description>
          <maml:para>The most threads to use. By default, one for each processor. The verdicts do not depend on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Top</maml:name>
        <maml:description>
          <maml:para>How many verdicts to give. By default, all.</maml:para>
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
          <maml:para>Sessions.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Baselines.Verdict</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A verdict, with SequenceId, IsAnomaly, PValue, Score, Kind, Reason, Position, Actual, Expected, Length, Time, Path and Line. GetSequence() gives the session, and GetNearest() the most similar normal one.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Rank a log against itself ---------</maml:title>
        <dev:code>$normal = 1..200 | ForEach-Object { , (@('open') + @('read') * (1 + $_ % 4) + 'write', 'close') }
$log = $normal + ('open', 'write', 'read', 'close'), ('open', 'read')
Test-Sequence $log -Top 3</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Test against a baseline ---------</maml:title>
        <dev:code>$normal = 1..200 | ForEach-Object { , (@('open') + @('read') * (1 + $_ % 4) + 'write', 'close') }
$today = ('open', 'read', 'write', 'close'), ('open', 'read', 'wipe', 'close')
$odd = Test-Sequence $today -Baseline (New-SequenceBaseline $normal) | Where-Object IsAnomaly
$odd | Format-List
$odd.GetNearest()</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-SequenceBaseline</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Watch-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Import-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>How verdicts are made (docs/methods/verdicts.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Watch-Sequence</command:name>
      <maml:description>
        <maml:para>Reports sessions as they turn unusual, while the log is being written.</maml:para>
      </maml:description>
      <command:verb>Watch</command:verb>
      <command:noun>Sequence</command:noun>
    </command:details>
    <maml:description>
      <maml:para>It reads its input as Import-Sequence does, judges each session as Test-Sequence does, and reports each once. A new event or a wildly unlikely step is reported at once, with the score that is certain by then. Anything else is reported when the session closes: after -IdleGap, or at the end of the input. Where normal sessions often have new events, a new event is no cause by itself.

It takes objects, or a log, a table, JSON or XES as a file or as lines. In piped lines a table's header must be among the first 20. A log's lines are matched to the baseline's templates. Entries that have no value for -GroupBy belong to no session, and are passed over with a warning. A faulty row of a table draws a warning, where an import stops.

Finished files are read ahead, so that their years and the order of their dates are those of an import. Up to 200,000 events are also put in the order of an import first. Longer files and piped input are judged in the order that they come, with a warning if their times run backwards. In piped input, dates such as 03/04/2026 are read month first, with a warning, until one shows otherwise. -DateFormat settles the order.

With -Wait it reads the file from its start, and then follows it through rotation and truncation until Ctrl+C. Idle sessions are closed even while no line comes. Piped input closes them only when more input arrives.

It holds at most 100,000 open sessions and 2 million events. Beyond that it warns, and judges the session that has been silent longest as if it had ended.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Watch-Sequence</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Baseline</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SequenceBaseline</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Column">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroupBy</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="SortBy">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IdleGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FalseAlarmRate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Watch-Sequence</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Baseline</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SequenceBaseline</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Wait</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Column">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroupBy</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="SortBy">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IdleGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FalseAlarmRate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Watch-Sequence</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Baseline</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">SequenceBaseline</command:parameterValue>
          <dev:type>
            <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Wait</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Column">
          <maml:name>Property</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>GroupBy</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="SortBy">
          <maml:name>TimeProperty</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IdleGap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FalseAlarmRate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Pattern</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DateFormat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Culture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object</command:parameterValue>
          <dev:type>
            <maml:name>System.Object</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Baseline</maml:name>
        <maml:description>
          <maml:para>What is normal, from New-SequenceBaseline.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">SequenceModels.Baselines.SequenceBaseline</command:parameterValue>
        <dev:type>
          <maml:name>SequenceModels.Baselines.SequenceBaseline</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Culture</maml:name>
        <maml:description>
          <maml:para>The culture that the dates were written in, such as en-GB for the day first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DateFormat</maml:name>
        <maml:description>
          <maml:para>A .NET format for the times, where they are not read without one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>The encoding of the file, where it is not found without one. With -Wait the default is UTF-8.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FalseAlarmRate</maml:name>
        <maml:description>
          <maml:para>The share of normal sessions that may be flagged, in place of the baseline's.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>GroupBy</maml:name>
        <maml:description>
          <maml:para>The columns or fields that tell sessions apart. Without it, only -IdleGap ends a session.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IdleGap</maml:name>
        <maml:description>
          <maml:para>The pause that closes a session, such as 0:30 for half an hour. It is measured by the events' own times, or as they arrive if they have none.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object</command:parameterValue>
        <dev:type>
          <maml:name>System.Object</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>An object for each event, or a line of text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>As -Path, with no wildcards.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files to read. With -Wait, one plain text file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Pattern</maml:name>
        <maml:description>
          <maml:para>A regular expression on each line or message. Its named groups become fields; Event and Time replace the log's own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Column">
        <maml:name>Property</maml:name>
        <maml:description>
          <maml:para>The column or field of the event. By default Event, or the only column that is left.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="SortBy">
        <maml:name>TimeProperty</maml:name>
        <maml:description>
          <maml:para>The column of the time, in objects and CSV rows. By default Time, Timestamp, @timestamp, TimeCreated, DateTime or Date. Events are taken in the order that they arrive.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Wait</maml:name>
        <maml:description>
          <maml:para>Follows the file as it grows.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Events or lines.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>SequenceModels.Baselines.Verdict</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A verdict, with SequenceId, IsAnomaly, PValue, Score, Kind, Reason, Position, Actual, Expected, Length, Time, Path and Line. GetSequence() gives the session, and GetNearest() the most similar normal one.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Watch objects ---------</maml:title>
        <dev:code>$normal = 1..200 | ForEach-Object { , (@('open') + @('read') * (1 + $_ % 4) + 'write', 'close') }
$baseline = New-SequenceBaseline $normal
'ann,open', 'bob,open', 'bob,wipe', 'ann,read' | ConvertFrom-Csv -Header User, Action |
    Watch-Sequence $baseline -Property Action -GroupBy User</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Follow a log until the first alert ---------</maml:title>
        <dev:code>$normal = 1..200 | ForEach-Object { , (@('open') + @('read') * (1 + $_ % 4) + 'write', 'close') }
$baseline = New-SequenceBaseline $normal
'2026-01-05 10:00:00 ann did open', '2026-01-05 10:00:07 ann did wipe' | Set-Content app.log
Watch-Sequence $baseline -Path app.log -Wait -Pattern '(?&lt;User&gt;\w+) did (?&lt;Event&gt;\w+)' -GroupBy User -IdleGap 0:30 |
    Select-Object -First 1</dev:code>
        <dev:remarks>
          <maml:para></maml:para>
        </dev:remarks>
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>New-SequenceBaseline</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>Test-Sequence</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>ConvertFrom-Log</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>How verdicts are made (docs/methods/verdicts.md)</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>