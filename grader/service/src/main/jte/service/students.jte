@param java.util.List<lockmark.service.store.Member> students
<datalist id="keys">@for(var student : students)<option value="${student.key()}">${student.name()}</option>@endfor</datalist>
