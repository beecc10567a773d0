Attribute VB_Name = "XlnlmBridge"
' Carries a worksheet function's arguments to Python, and its result back.
' No value is converted here: VBA would read the text 3d25 as a number.
Option Explicit
Option Private Module

' Python cannot return an error value. It sends this text, followed by the error's number.
Private Const ERROR_MARK As String = "#xlnlm:"

Public Function XlnlmCall(ByVal functionName As String, ByVal cellValues As Variant) As Variant
    On Error GoTo failed
    XlnlmCall = XlnlmResult(XLPy.CallUDF("xlnlm.hosts.excel.udfs", functionName, cellValues))
    Exit Function
failed:
    If functionName = "NLM_WHY" Then
        XlnlmCall = Left$("python -m xlnlm doctor: " & Err.Description, 255)
    Else
        XlnlmCall = CVErr(xlErrNA)
    End If
End Function

' A reference's values, in one piece. Anything else, an omitted argument too, goes as it is.
Public Function XlnlmValue(Optional ByVal argument As Variant) As Variant
    If Not IsObject(argument) Then
        XlnlmValue = argument
    ElseIf argument.Areas.Count > 1 Then
        XlnlmValue = CVErr(xlErrRef)
    Else
        XlnlmValue = argument.Value
    End If
End Function

Public Function XlnlmResult(ByVal result As Variant) As Variant
    Dim r As Long, c As Long
    If Not IsArray(result) Then
        result = Unmarked(result)
    ElseIf HasColumns(result) Then
        For r = LBound(result, 1) To UBound(result, 1)
            For c = LBound(result, 2) To UBound(result, 2)
                result(r, c) = Unmarked(result(r, c))
            Next c
        Next r
    Else
        ' xlwings sends a single row with one dimension.
        For c = LBound(result) To UBound(result)
            result(c) = Unmarked(result(c))
        Next c
    End If
    XlnlmResult = result
End Function

Private Function Unmarked(ByVal item As Variant) As Variant
    Unmarked = item
    If VarType(item) = vbString Then
        If Left$(item, Len(ERROR_MARK)) = ERROR_MARK Then
            Unmarked = CVErr(CLng(Mid$(item, Len(ERROR_MARK) + 1)))
        End If
    End If
End Function

Private Function HasColumns(ByRef items As Variant) As Boolean
    On Error GoTo oneDimension
    HasColumns = UBound(items, 2) >= LBound(items, 2)
    Exit Function
oneDimension:
    HasColumns = False
End Function

' VBA source is not Unicode, so other characters are written as | and four hex digits.
Public Function XlnlmText(ByVal escaped As String) As String
    Dim parts() As String, i As Long, plain As String
    If escaped = "" Then Exit Function
    parts = Split(escaped, "|")
    plain = parts(0)
    For i = 1 To UBound(parts)
        plain = plain & ChrW(CLng("&H" & Left$(parts(i), 4))) & Mid$(parts(i), 5)
    Next i
    XlnlmText = plain
End Function
