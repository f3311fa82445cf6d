@import java.util.List
@import lockmark.service.store.Member
@param List<Member> students
@param String name
@param String label
<label>${label} <select name="${name}" required><option value="">Choose</option>@for(var student : students)<option value="${student.key()}">${student.describe()}</option>@endfor</select></label>
