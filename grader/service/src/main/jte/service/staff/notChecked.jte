@param java.util.List<String> sentences
@if(!sentences.isEmpty())
<div class="note"><p><strong>Not checked: only a reader can judge this</strong></p><ul>@for(String sentence : sentences)<li>${sentence}</li>@endfor</ul></div>
@endif
