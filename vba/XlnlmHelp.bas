Attribute VB_Name = "XlnlmHelp"
' Written from the registry by `python -m scripts.generate`.
Option Explicit
Option Private Module

Public Sub XlnlmDescribeAll(ByVal russian As Boolean)
    Describe_SIGMA_B russian
    Describe_SIGMA_S russian
    Describe_NLM_PROP russian
    Describe_NLM_DIAGRAM russian
    Describe_NLM_OMEGA russian
    Describe_NLM_STRIPS russian
    Describe_NLM_MULT russian
    Describe_NLM_ITERATIONS russian
    Describe_NLM_DETAILS russian
    Describe_NLM_CLASS_TABLE russian
    Describe_NLM_AS russian
    Describe_NLM_CAPACITY russian
    Describe_NLM_NULT russian
    Describe_NLM_UTIL russian
    Describe_NLM_STATE russian
    Describe_NLM_NM russian
    Describe_NLM_MXMY russian
    Describe_NLM_OUTLINE russian
    Describe_NLM_WHY russian
End Sub

Private Sub Describe_SIGMA_B(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 4) As String
    summary = XlnlmText(IIf(russian, _
        "|041D|0430|043F|0440|044F|0436|0435|043D|0438|0435 |0432 |0431|0435|0442|043E|043D|0435, |041C|041F|0430. |041E|0442|0440|0438|0446|0430|0442|0435|043B|044C|043D|0430|044F |0434|0435|0444|043E|0440|043C|0430|0446|0438|044F |2014 |0440|0430|0441|0442|044F|0436|0435|043D|0438|0435; |0437|0430 |043F|0440|0435|0434|0435|043B|0430|043C|0438 |0434|0438|0430|0433|0440|0430|043C|043C|044B |043D|0430|043F|0440|044F|0436|0435|043D|0438|0435 |0440|0430|0432|043D|043E 0.", _
        "Stress in concrete, MPa. A negative strain gives the tension branch; beyond either end the stress is 0."))
    hints(1) = XlnlmText(IIf(russian, _
        "|041E|0442|043D|043E|0441|0438|0442|0435|043B|044C|043D|0430|044F |0434|0435|0444|043E|0440|043C|0430|0446|0438|044F; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441", _
        "Strain; compression is positive"))
    hints(2) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0431|0435|0442|043E|043D|0430: B25, C20/25", _
        "Concrete class: B25, C20/25"))
    hints(3) = XlnlmText(IIf(russian, _
        "2L (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |0434|0435|0444|043E|0440|043C|0430|0446|0438|0438 |0438 |043D|0430|043F|0440|044F|0436|0435|043D|0438|044F", _
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, or two columns of strain and stress"))
    hints(4) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="SIGMA_B", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_SIGMA_S(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 3) As String
    summary = XlnlmText(IIf(russian, _
        "|041D|0430|043F|0440|044F|0436|0435|043D|0438|0435 |0432 |0430|0440|043C|0430|0442|0443|0440|0435, |041C|041F|0430; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441. |0417|0430 |043F|0440|0435|0434|0435|043B|044C|043D|043E|0439 |0434|0435|0444|043E|0440|043C|0430|0446|0438|0435|0439 |043D|0430|043F|0440|044F|0436|0435|043D|0438|0435 |0440|0430|0432|043D|043E 0.", _
        "Stress in bars, MPa; compression is positive. Beyond the limit strain the stress is 0."))
    hints(1) = XlnlmText(IIf(russian, _
        "|041E|0442|043D|043E|0441|0438|0442|0435|043B|044C|043D|0430|044F |0434|0435|0444|043E|0440|043C|0430|0446|0438|044F; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441", _
        "Strain; compression is positive"))
    hints(2) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0430|0440|043C|0430|0442|0443|0440|044B: A400, A500", _
        "Class of the bars: A400, A500"))
    hints(3) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="SIGMA_S", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_PROP(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 3) As String
    summary = XlnlmText(IIf(russian, _
        "|0425|0430|0440|0430|043A|0442|0435|0440|0438|0441|0442|0438|043A|0430 |043C|0430|0442|0435|0440|0438|0430|043B|0430 |0432 |0442|043E|043C |0432|0438|0434|0435, |0432 |043A|0430|043A|043E|043C |0435|0451 |0431|0435|0440|0443|0442 |043E|0441|0442|0430|043B|044C|043D|044B|0435 |0444|0443|043D|043A|0446|0438|0438: |041C|041F|0430 |0438|043B|0438 |0434|043E|043B|0438 |0435|0434|0438|043D|0438|0446|044B.", _
        "One property of a material, as the other functions use it: MPa, or plain strain."))
    hints(1) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0431|0435|0442|043E|043D|0430 |0438|043B|0438 |0430|0440|043C|0430|0442|0443|0440|044B: B25, A500", _
        "A class of concrete or of bars: B25, A500"))
    hints(2) = XlnlmText(IIf(russian, _
        "|0411|0435|0442|043E|043D: Rb Rbt Eb eps_b0 eps_b1 eps_b2 eps_bt0 eps_bt1 eps_bt2 gamma_b phi_b_cr. |0410|0440|043C|0430|0442|0443|0440|0430: Rs Rsc Es eps_s0 eps_s2", _
        "Concrete: Rb Rbt Eb eps_b0 eps_b1 eps_b2 eps_bt0 eps_bt1 eps_bt2 gamma_b phi_b_cr. Bars: Rs Rsc Es eps_s0 eps_s2"))
    hints(3) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_PROP", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_DIAGRAM(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 3) As String
    summary = XlnlmText(IIf(russian, _
        "|0422|0430|0431|043B|0438|0446|0430: |0434|0438|0430|0433|0440|0430|043C|043C|0430 |0434|0435|0444|043E|0440|043C|0438|0440|043E|0432|0430|043D|0438|044F |043C|0430|0442|0435|0440|0438|0430|043B|0430, |043E|0442 |043F|0440|0435|0434|0435|043B|044C|043D|043E|0433|043E |0440|0430|0441|0442|044F|0436|0435|043D|0438|044F |0434|043E |043F|0440|0435|0434|0435|043B|044C|043D|043E|0433|043E |0441|0436|0430|0442|0438|044F.", _
        "Table: a material's stress-strain diagram, from its end in tension to its end in compression."))
    hints(1) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0431|0435|0442|043E|043D|0430 |0438|043B|0438 |0430|0440|043C|0430|0442|0443|0440|044B: B25, A500", _
        "A class of concrete or of bars: B25, A500"))
    hints(2) = XlnlmText(IIf(russian, _
        "2L (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |0434|0435|0444|043E|0440|043C|0430|0446|0438|0438 |0438 |043D|0430|043F|0440|044F|0436|0435|043D|0438|044F", _
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, or two columns of strain and stress"))
    hints(3) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_DIAGRAM", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_OMEGA(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 3) As String
    summary = XlnlmText(IIf(russian, _
        "|041A|043E|044D|0444|0444|0438|0446|0438|0435|043D|0442 |043F|043E|043B|043D|043E|0442|044B |0434|0438|0430|0433|0440|0430|043C|043C|044B |03C9: |0435|0451 |043F|043B|043E|0449|0430|0434|044C |043F|0440|0438 |0441|0436|0430|0442|0438|0438, |0434|0435|043B|0451|043D|043D|0430|044F |043D|0430 Rb |0438 |043D|0430 |043A|043E|043D|0435|0447|043D|0443|044E |0434|0435|0444|043E|0440|043C|0430|0446|0438|044E.", _
        "A diagram's fullness |03C9: its area in compression over Rb times its end strain."))
    hints(1) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0431|0435|0442|043E|043D|0430: B25, C20/25", _
        "Concrete class: B25, C20/25"))
    hints(2) = XlnlmText(IIf(russian, _
        "2L (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |0434|0435|0444|043E|0440|043C|0430|0446|0438|0438 |0438 |043D|0430|043F|0440|044F|0436|0435|043D|0438|044F", _
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, or two columns of strain and stress"))
    hints(3) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_OMEGA", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_STRIPS(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 4) As String
    summary = XlnlmText(IIf(russian, _
        "|0422|0430|0431|043B|0438|0446|0430: |0434|0438|0430|0433|0440|0430|043C|043C|0430, |0440|0430|0437|0431|0438|0442|0430|044F |043D|0430 |043F|043E|043B|043E|0441|043A|0438; |0432 |043F|043E|0441|043B|0435|0434|043D|0435|0439 |0441|0442|0440|043E|043A|0435 |0435|0451 |043F|043B|043E|0449|0430|0434|044C N_bd |0438 |0441|0442|0430|0442|0438|0447|0435|0441|043A|0438|0439 |043C|043E|043C|0435|043D|0442 S_bd.", _
        "Table: the diagram cut into strips, with its area N_bd and static moment S_bd in the last row."))
    hints(1) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0431|0435|0442|043E|043D|0430: B25, C20/25", _
        "Concrete class: B25, C20/25"))
    hints(2) = XlnlmText(IIf(russian, _
        "2L (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |0434|0435|0444|043E|0440|043C|0430|0446|0438|0438 |0438 |043D|0430|043F|0440|044F|0436|0435|043D|0438|044F", _
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, or two columns of strain and stress"))
    hints(3) = XlnlmText(IIf(russian, _
        "|0414|0435|0444|043E|0440|043C|0430|0446|0438|044F |0432|0435|0440|0445|043D|0435|0439 |0433|0440|0430|043D|0438, |0434|043E |043A|043E|0442|043E|0440|043E|0439 |0438|0434|0443|0442 |043F|043E|043B|043E|0441|043A|0438. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E |2014 |043A|043E|043D|0435|0446 |0434|0438|0430|0433|0440|0430|043C|043C|044B", _
        "The top strain, where the strips stop. Default: the end of the diagram"))
    hints(4) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_STRIPS", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_MULT(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 11) As String
    summary = XlnlmText(IIf(russian, _
        "|041F|0440|0435|0434|0435|043B|044C|043D|044B|0439 |043C|043E|043C|0435|043D|0442 |043F|0440|044F|043C|043E|0443|0433|043E|043B|044C|043D|043E|0433|043E |0441|0435|0447|0435|043D|0438|044F, |043A|041D|00B7|043C, |043E|0442|043D|043E|0441|0438|0442|0435|043B|044C|043D|043E |0441|0435|0440|0435|0434|0438|043D|044B |0432|044B|0441|043E|0442|044B; |0440|0430|0441|0442|044F|043D|0443|0442|0430 |043D|0438|0436|043D|044F|044F |0433|0440|0430|043D|044C.", _
        "The ultimate moment of a rectangle, kN|00B7m, about mid-depth, with the bottom face stretched."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0428|0438|0440|0438|043D|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Width, mm"))
    hints(2) = XlnlmText(IIf(russian, _
        "|0412|044B|0441|043E|0442|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Depth, mm"))
    hints(3) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0431|0435|0442|043E|043D|0430: B25, C20/25", _
        "Concrete class: B25, C20/25"))
    hints(4) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0430|0440|043C|0430|0442|0443|0440|044B: A400, A500", _
        "Class of the bars: A400, A500"))
    hints(5) = XlnlmText(IIf(russian, _
        "|041D|0438|0436|043D|044F|044F |0430|0440|043C|0430|0442|0443|0440|0430: |043F|043B|043E|0449|0430|0434|044C |0432 |043C|043C|00B2 |0438|043B|0438 ""3d25""", _
        "Bottom bars: an area in mm|00B2, or ""3d25"""))
    hints(6) = XlnlmText(IIf(russian, _
        "|041E|0442 |043D|0438|0436|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C", _
        "From the bottom face to the bars' centre, mm"))
    hints(7) = XlnlmText(IIf(russian, _
        "|0412|0435|0440|0445|043D|044F|044F |0430|0440|043C|0430|0442|0443|0440|0430: |043C|043C|00B2 |0438|043B|0438 ""2d16"". |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E |0435|0451 |043D|0435|0442", _
        "Top bars: mm|00B2, or ""2d16"". Default none"))
    hints(8) = XlnlmText(IIf(russian, _
        "|041E|0442 |0432|0435|0440|0445|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0432|0435|0440|0445|043D|0438|0445 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E a", _
        "From the top face to the top bars' centre, mm. Default a"))
    hints(9) = XlnlmText(IIf(russian, _
        "|041F|0440|043E|0434|043E|043B|044C|043D|0430|044F |0441|0438|043B|0430, |043A|041D; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "Axial force, kN; compression is positive. Default 0"))
    hints(10) = XlnlmText(IIf(russian, _
        "2L (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (|043F|0440|0435|0434|0435|043B|044C|043D|044B|0435 |0443|0441|0438|043B|0438|044F) |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |03B5 |0438 |03C3", _
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (limit forces), or two columns of strain and stress"))
    hints(11) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_MULT", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_ITERATIONS(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 11) As String
    summary = XlnlmText(IIf(russian, _
        "|0422|0430|0431|043B|0438|0446|0430: |0438|0442|0435|0440|0430|0446|0438|0438 NLM_MULT, |043E|0442 |043F|0440|0435|0434|0435|043B|044C|043D|044B|0445 |0434|0435|0444|043E|0440|043C|0430|0446|0438|0439 |0431|0435|0442|043E|043D|0430 |0438 |0430|0440|043C|0430|0442|0443|0440|044B |0434|043E |0440|0430|0432|043D|043E|0432|0435|0441|0438|044F |03A3 = 0.", _
        "Table: NLM_MULT's search for equilibrium, from both limit strains to |03A3 = 0."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0428|0438|0440|0438|043D|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Width, mm"))
    hints(2) = XlnlmText(IIf(russian, _
        "|0412|044B|0441|043E|0442|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Depth, mm"))
    hints(3) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0431|0435|0442|043E|043D|0430: B25, C20/25", _
        "Concrete class: B25, C20/25"))
    hints(4) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0430|0440|043C|0430|0442|0443|0440|044B: A400, A500", _
        "Class of the bars: A400, A500"))
    hints(5) = XlnlmText(IIf(russian, _
        "|041D|0438|0436|043D|044F|044F |0430|0440|043C|0430|0442|0443|0440|0430: |043F|043B|043E|0449|0430|0434|044C |0432 |043C|043C|00B2 |0438|043B|0438 ""3d25""", _
        "Bottom bars: an area in mm|00B2, or ""3d25"""))
    hints(6) = XlnlmText(IIf(russian, _
        "|041E|0442 |043D|0438|0436|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C", _
        "From the bottom face to the bars' centre, mm"))
    hints(7) = XlnlmText(IIf(russian, _
        "|0412|0435|0440|0445|043D|044F|044F |0430|0440|043C|0430|0442|0443|0440|0430: |043C|043C|00B2 |0438|043B|0438 ""2d16"". |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E |0435|0451 |043D|0435|0442", _
        "Top bars: mm|00B2, or ""2d16"". Default none"))
    hints(8) = XlnlmText(IIf(russian, _
        "|041E|0442 |0432|0435|0440|0445|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0432|0435|0440|0445|043D|0438|0445 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E a", _
        "From the top face to the top bars' centre, mm. Default a"))
    hints(9) = XlnlmText(IIf(russian, _
        "|041F|0440|043E|0434|043E|043B|044C|043D|0430|044F |0441|0438|043B|0430, |043A|041D; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "Axial force, kN; compression is positive. Default 0"))
    hints(10) = XlnlmText(IIf(russian, _
        "2L (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (|043F|0440|0435|0434|0435|043B|044C|043D|044B|0435 |0443|0441|0438|043B|0438|044F) |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |03B5 |0438 |03C3", _
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (limit forces), or two columns of strain and stress"))
    hints(11) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_ITERATIONS", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_DETAILS(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 11) As String
    summary = XlnlmText(IIf(russian, _
        "|0422|0430|0431|043B|0438|0446|0430: |0441|0443|043C|043C|0430 |043C|043E|043C|0435|043D|0442|043E|0432, |0434|0430|044E|0449|0430|044F NLM_MULT, |0434|0435|0444|043E|0440|043C|0430|0446|0438|0438, |043E|043F|0440|0435|0434|0435|043B|044F|044E|0449|0438|0439 |043C|0430|0442|0435|0440|0438|0430|043B |0438 |043D|0430|0438|043C|0435|043D|044C|0448|0438|0439 |043C|043E|043C|0435|043D|0442.", _
        "Table: the sum of moments behind NLM_MULT, its strains, the material that governs, and the least moment."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0428|0438|0440|0438|043D|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Width, mm"))
    hints(2) = XlnlmText(IIf(russian, _
        "|0412|044B|0441|043E|0442|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Depth, mm"))
    hints(3) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0431|0435|0442|043E|043D|0430: B25, C20/25", _
        "Concrete class: B25, C20/25"))
    hints(4) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0430|0440|043C|0430|0442|0443|0440|044B: A400, A500", _
        "Class of the bars: A400, A500"))
    hints(5) = XlnlmText(IIf(russian, _
        "|041D|0438|0436|043D|044F|044F |0430|0440|043C|0430|0442|0443|0440|0430: |043F|043B|043E|0449|0430|0434|044C |0432 |043C|043C|00B2 |0438|043B|0438 ""3d25""", _
        "Bottom bars: an area in mm|00B2, or ""3d25"""))
    hints(6) = XlnlmText(IIf(russian, _
        "|041E|0442 |043D|0438|0436|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C", _
        "From the bottom face to the bars' centre, mm"))
    hints(7) = XlnlmText(IIf(russian, _
        "|0412|0435|0440|0445|043D|044F|044F |0430|0440|043C|0430|0442|0443|0440|0430: |043C|043C|00B2 |0438|043B|0438 ""2d16"". |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E |0435|0451 |043D|0435|0442", _
        "Top bars: mm|00B2, or ""2d16"". Default none"))
    hints(8) = XlnlmText(IIf(russian, _
        "|041E|0442 |0432|0435|0440|0445|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0432|0435|0440|0445|043D|0438|0445 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E a", _
        "From the top face to the top bars' centre, mm. Default a"))
    hints(9) = XlnlmText(IIf(russian, _
        "|041F|0440|043E|0434|043E|043B|044C|043D|0430|044F |0441|0438|043B|0430, |043A|041D; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "Axial force, kN; compression is positive. Default 0"))
    hints(10) = XlnlmText(IIf(russian, _
        "2L (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (|043F|0440|0435|0434|0435|043B|044C|043D|044B|0435 |0443|0441|0438|043B|0438|044F) |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |03B5 |0438 |03C3", _
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (limit forces), or two columns of strain and stress"))
    hints(11) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_DETAILS", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_CLASS_TABLE(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 10) As String
    summary = XlnlmText(IIf(russian, _
        "|0422|0430|0431|043B|0438|0446|0430: |043F|0440|0435|0434|0435|043B|044C|043D|044B|0439 |043C|043E|043C|0435|043D|0442 |043F|0440|044F|043C|043E|0443|0433|043E|043B|044C|043D|043E|0433|043E |0441|0435|0447|0435|043D|0438|044F, |043A|041D|00B7|043C, |0434|043B|044F |043A|043B|0430|0441|0441|043E|0432 |043E|0442 B15 |0434|043E B100 |043F|043E |043A|0430|0436|0434|043E|0439 |0434|0438|0430|0433|0440|0430|043C|043C|0435.", _
        "Table: the ultimate moment of a rectangle, kN|00B7m, for classes B15 to B100 by each diagram."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0428|0438|0440|0438|043D|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Width, mm"))
    hints(2) = XlnlmText(IIf(russian, _
        "|0412|044B|0441|043E|0442|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Depth, mm"))
    hints(3) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0430|0440|043C|0430|0442|0443|0440|044B: A400, A500", _
        "Class of the bars: A400, A500"))
    hints(4) = XlnlmText(IIf(russian, _
        "|041D|0438|0436|043D|044F|044F |0430|0440|043C|0430|0442|0443|0440|0430: |043F|043B|043E|0449|0430|0434|044C |0432 |043C|043C|00B2 |0438|043B|0438 ""3d25""", _
        "Bottom bars: an area in mm|00B2, or ""3d25"""))
    hints(5) = XlnlmText(IIf(russian, _
        "|041E|0442 |043D|0438|0436|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C", _
        "From the bottom face to the bars' centre, mm"))
    hints(6) = XlnlmText(IIf(russian, _
        "|0412|0435|0440|0445|043D|044F|044F |0430|0440|043C|0430|0442|0443|0440|0430: |043C|043C|00B2 |0438|043B|0438 ""2d16"". |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E |0435|0451 |043D|0435|0442", _
        "Top bars: mm|00B2, or ""2d16"". Default none"))
    hints(7) = XlnlmText(IIf(russian, _
        "|041E|0442 |0432|0435|0440|0445|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0432|0435|0440|0445|043D|0438|0445 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E a", _
        "From the top face to the top bars' centre, mm. Default a"))
    hints(8) = XlnlmText(IIf(russian, _
        "|041F|0440|043E|0434|043E|043B|044C|043D|0430|044F |0441|0438|043B|0430, |043A|041D; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "Axial force, kN; compression is positive. Default 0"))
    hints(9) = XlnlmText(IIf(russian, _
        "|041D|0430|0437|0432|0430|043D|0438|044F |0432 |0434|0438|0430|043F|0430|0437|043E|043D|0435 |0438|043B|0438 |0442|0435|043A|0441|0442 |0432|0438|0434|0430 ""2L SP63 LF"". |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E |0448|0435|0441|0442|044C |0434|0438|0430|0433|0440|0430|043C|043C |0438 LF", _
        "Names in a range, or one text such as ""2L SP63 LF"". Default: six diagrams and LF"))
    hints(10) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_CLASS_TABLE", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_AS(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 11) As String
    summary = XlnlmText(IIf(russian, _
        "|041D|0430|0438|043C|0435|043D|044C|0448|0430|044F |043F|043B|043E|0449|0430|0434|044C |043D|0438|0436|043D|0435|0439 |0430|0440|043C|0430|0442|0443|0440|044B, |043C|043C|00B2, |0434|043B|044F M |0438 N; |043F|0440|0438 As2 = ""sym"" |2014 |043D|0430|0438|043C|0435|043D|044C|0448|0430|044F As = As2. |0422|043E|043B|044C|043A|043E |043F|0440|043E|0447|043D|043E|0441|0442|044C.", _
        "The least area of bottom bars, mm|00B2, for M and N; with As2 = ""sym"", the least As = As2. Strength alone."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0428|0438|0440|0438|043D|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Width, mm"))
    hints(2) = XlnlmText(IIf(russian, _
        "|0412|044B|0441|043E|0442|0430 |0441|0435|0447|0435|043D|0438|044F, |043C|043C", _
        "Depth, mm"))
    hints(3) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0431|0435|0442|043E|043D|0430: B25, C20/25", _
        "Concrete class: B25, C20/25"))
    hints(4) = XlnlmText(IIf(russian, _
        "|041A|043B|0430|0441|0441 |0430|0440|043C|0430|0442|0443|0440|044B: A400, A500", _
        "Class of the bars: A400, A500"))
    hints(5) = XlnlmText(IIf(russian, _
        "|041C|043E|043C|0435|043D|0442 |043E|0442|043D|043E|0441|0438|0442|0435|043B|044C|043D|043E |0441|0435|0440|0435|0434|0438|043D|044B |0432|044B|0441|043E|0442|044B, |043A|041D|00B7|043C", _
        "Moment about mid-depth, kN|00B7m"))
    hints(6) = XlnlmText(IIf(russian, _
        "|041E|0442 |043D|0438|0436|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C", _
        "From the bottom face to the bars' centre, mm"))
    hints(7) = XlnlmText(IIf(russian, _
        "|0412|0435|0440|0445|043D|044F|044F |0430|0440|043C|0430|0442|0443|0440|0430: |043C|043C|00B2, ""2d16"" |0438|043B|0438 ""sym"" |0434|043B|044F |0441|0438|043C|043C|0435|0442|0440|0438|0447|043D|043E|0433|043E |0430|0440|043C|0438|0440|043E|0432|0430|043D|0438|044F. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E |0435|0451 |043D|0435|0442", _
        "Top bars: mm|00B2, ""2d16"", or ""sym"" for the same as the bottom. Default none"))
    hints(8) = XlnlmText(IIf(russian, _
        "|041E|0442 |0432|0435|0440|0445|043D|0435|0439 |0433|0440|0430|043D|0438 |0434|043E |0446|0435|043D|0442|0440|0430 |0432|0435|0440|0445|043D|0438|0445 |0441|0442|0435|0440|0436|043D|0435|0439, |043C|043C. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E a", _
        "From the top face to the top bars' centre, mm. Default a"))
    hints(9) = XlnlmText(IIf(russian, _
        "|041F|0440|043E|0434|043E|043B|044C|043D|0430|044F |0441|0438|043B|0430, |043A|041D; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "Axial force, kN; compression is positive. Default 0"))
    hints(10) = XlnlmText(IIf(russian, _
        "2L (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (|043F|0440|0435|0434|0435|043B|044C|043D|044B|0435 |0443|0441|0438|043B|0438|044F) |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |03B5 |0438 |03C3", _
        "2L (default), 3L, SP63, SNB, SP63-E, SNB-E, RATIONAL, LF (limit forces), or two columns of strain and stress"))
    hints(11) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_AS", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_CAPACITY(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 4) As String
    summary = XlnlmText(IIf(russian, _
        "|041F|0440|0435|0434|0435|043B|044C|043D|044B|0439 |043C|043E|043C|0435|043D|0442 |043B|044E|0431|043E|0433|043E |0441|0435|0447|0435|043D|0438|044F |043F|0440|0438 |0441|0438|043B|0435 N, |043A|041D|00B7|043C, |0432 |0437|0430|0434|0430|043D|043D|043E|043C |043D|0430|043F|0440|0430|0432|043B|0435|043D|0438|0438, |0441 |043F|043E|0432|043E|0440|043E|0442|043E|043C |043D|0435|0439|0442|0440|0430|043B|044C|043D|043E|0439 |043E|0441|0438.", _
        "The ultimate moment of any section at N, kN|00B7m, in the given direction. The neutral axis turns as it must."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0414|0438|0430|043F|0430|0437|043E|043D, |043F|043E |043E|0434|043D|043E|0439 |0437|0430|043F|0438|0441|0438 |0432 |0441|0442|0440|043E|043A|0435, |0438|043B|0438 |0442|0435|043A|0441|0442: ""|043F|0440|044F|043C|043E|0443|0433|043E|043B|044C|043D|0438|043A 300 600; |0431|0435|0442|043E|043D B25; |0430|0440|043C|0430|0442|0443|0440|0430 A500; |043D|0438|0437 3d25 50""", _
        "A range with one statement a row, or text: ""rect 300 600; concrete B25; rebar A500; bottom 3d25 50"""))
    hints(2) = XlnlmText(IIf(russian, _
        "|041F|0440|043E|0434|043E|043B|044C|043D|0430|044F |0441|0438|043B|0430, |043A|041D; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "Axial force, kN; compression is positive. Default 0"))
    hints(3) = XlnlmText(IIf(russian, _
        "|041D|0430|043F|0440|0430|0432|043B|0435|043D|0438|0435 |043C|043E|043C|0435|043D|0442|0430 |0432 |0433|0440|0430|0434|0443|0441|0430|0445: 0 (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E) |2014 |044D|0442|043E +Mx, 90 |2014 +My, 180 |2014 |0440|0430|0441|0442|044F|043D|0443|0442 |0432|0435|0440|0445", _
        "The moment's direction in degrees: 0 (default) is +Mx, 90 is +My, 180 is hogging"))
    hints(4) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_CAPACITY", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_NULT(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 4) As String
    summary = XlnlmText(IIf(russian, _
        "|041F|0440|0435|0434|0435|043B|044C|043D|0430|044F |0441|0436|0438|043C|0430|044E|0449|0430|044F |0441|0438|043B|0430 |043F|0440|0438 |0437|0430|0434|0430|043D|043D|044B|0445 |044D|043A|0441|0446|0435|043D|0442|0440|0438|0441|0438|0442|0435|0442|0430|0445, |043A|041D. |0415|0441|043B|0438 |0437|0430|0434|0430|043D|0430 l0 |2014 |0441 |0443|0447|0451|0442|043E|043C |0433|0438|0431|043A|043E|0441|0442|0438.", _
        "The ultimate compressive force at the given eccentricities, kN. With l0, of the slender column."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0414|0438|0430|043F|0430|0437|043E|043D, |043F|043E |043E|0434|043D|043E|0439 |0437|0430|043F|0438|0441|0438 |0432 |0441|0442|0440|043E|043A|0435, |0438|043B|0438 |0442|0435|043A|0441|0442: ""|043F|0440|044F|043C|043E|0443|0433|043E|043B|044C|043D|0438|043A 300 600; |0431|0435|0442|043E|043D B25; |0430|0440|043C|0430|0442|0443|0440|0430 A500; |043D|0438|0437 3d25 50""", _
        "A range with one statement a row, or text: ""rect 300 600; concrete B25; rebar A500; bottom 3d25 50"""))
    hints(2) = XlnlmText(IIf(russian, _
        "|041E|0442 |0446|0435|043D|0442|0440|0430 |0442|044F|0436|0435|0441|0442|0438 |0434|043E |0441|0438|043B|044B |0432|043F|0440|0430|0432|043E, |043C|043C. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "From the centroid to the force, rightwards, mm. Default 0"))
    hints(3) = XlnlmText(IIf(russian, _
        "|0422|043E |0436|0435 |0432|0432|0435|0440|0445, |043C|043C. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "The same, upwards, mm. Default 0"))
    hints(4) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_NULT", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_UTIL(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 5) As String
    summary = XlnlmText(IIf(russian, _
        "|041A|043E|044D|0444|0444|0438|0446|0438|0435|043D|0442 |0438|0441|043F|043E|043B|044C|0437|043E|0432|0430|043D|0438|044F |043F|0440|0438 N, Mx |0438 My: |043E|0442|043D|043E|0448|0435|043D|0438|0435 |0443|0441|0438|043B|0438|0439 |043A |043F|0440|0435|0434|0435|043B|044C|043D|044B|043C |0432 |0442|043E|0439 |0436|0435 |043F|0440|043E|043F|043E|0440|0446|0438|0438. |041D|0435 |0431|043E|043B|044C|0448|0435 1 |2014 |043F|0440|043E|0447|043D|043E|0441|0442|044C |043E|0431|0435|0441|043F|0435|0447|0435|043D|0430.", _
        "Utilisation under N, Mx and My: the load over the limit load in the same proportions. At most 1 passes."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0414|0438|0430|043F|0430|0437|043E|043D, |043F|043E |043E|0434|043D|043E|0439 |0437|0430|043F|0438|0441|0438 |0432 |0441|0442|0440|043E|043A|0435, |0438|043B|0438 |0442|0435|043A|0441|0442: ""|043F|0440|044F|043C|043E|0443|0433|043E|043B|044C|043D|0438|043A 300 600; |0431|0435|0442|043E|043D B25; |0430|0440|043C|0430|0442|0443|0440|0430 A500; |043D|0438|0437 3d25 50""", _
        "A range with one statement a row, or text: ""rect 300 600; concrete B25; rebar A500; bottom 3d25 50"""))
    hints(2) = XlnlmText(IIf(russian, _
        "|041F|0440|043E|0434|043E|043B|044C|043D|0430|044F |0441|0438|043B|0430, |043A|041D; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441", _
        "Axial force, kN; compression is positive"))
    hints(3) = XlnlmText(IIf(russian, _
        "|041C|043E|043C|0435|043D|0442, |0441|0436|0438|043C|0430|044E|0449|0438|0439 |0432|0435|0440|0445 |0441|0435|0447|0435|043D|0438|044F, |043A|041D|00B7|043C", _
        "Moment that compresses the top, kN|00B7m"))
    hints(4) = XlnlmText(IIf(russian, _
        "|041C|043E|043C|0435|043D|0442, |0441|0436|0438|043C|0430|044E|0449|0438|0439 |043F|0440|0430|0432|0443|044E |0433|0440|0430|043D|044C, |043A|041D|00B7|043C. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "Moment that compresses the right side, kN|00B7m. Default 0"))
    hints(5) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_UTIL", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_STATE(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 6) As String
    summary = XlnlmText(IIf(russian, _
        "|0414|0435|0444|043E|0440|043C|0430|0446|0438|044F, |043D|0430|043F|0440|044F|0436|0435|043D|0438|0435, |0432|044B|0441|043E|0442|0430 |0441|0436|0430|0442|043E|0439 |0437|043E|043D|044B |0438|043B|0438 |043A|0440|0438|0432|0438|0437|043D|0430 |043F|0440|0438 N, Mx |0438 My |043B|0438|0431|043E |0442|0430|0431|043B|0438|0446|0430 |0432|0441|0435|0445 |0432|0435|043B|0438|0447|0438|043D |0441 |0443|0447|0451|0442|043E|043C |0433|0438|0431|043A|043E|0441|0442|0438 |0438 |0432|0441|0435|043C|0438 |0441|0442|0435|0440|0436|043D|044F|043C|0438. |0421|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441.", _
        "A strain, stress, depth or curvature under N, Mx and My; or a table of them all, with a column's steps and every bar. Compression is positive."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0414|0438|0430|043F|0430|0437|043E|043D, |043F|043E |043E|0434|043D|043E|0439 |0437|0430|043F|0438|0441|0438 |0432 |0441|0442|0440|043E|043A|0435, |0438|043B|0438 |0442|0435|043A|0441|0442: ""|043F|0440|044F|043C|043E|0443|0433|043E|043B|044C|043D|0438|043A 300 600; |0431|0435|0442|043E|043D B25; |0430|0440|043C|0430|0442|0443|0440|0430 A500; |043D|0438|0437 3d25 50""", _
        "A range with one statement a row, or text: ""rect 300 600; concrete B25; rebar A500; bottom 3d25 50"""))
    hints(2) = XlnlmText(IIf(russian, _
        "|041F|0440|043E|0434|043E|043B|044C|043D|0430|044F |0441|0438|043B|0430, |043A|041D; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441", _
        "Axial force, kN; compression is positive"))
    hints(3) = XlnlmText(IIf(russian, _
        "|041C|043E|043C|0435|043D|0442, |0441|0436|0438|043C|0430|044E|0449|0438|0439 |0432|0435|0440|0445 |0441|0435|0447|0435|043D|0438|044F, |043A|041D|00B7|043C", _
        "Moment that compresses the top, kN|00B7m"))
    hints(4) = XlnlmText(IIf(russian, _
        "|041C|043E|043C|0435|043D|0442, |0441|0436|0438|043C|0430|044E|0449|0438|0439 |043F|0440|0430|0432|0443|044E |0433|0440|0430|043D|044C, |043A|041D|00B7|043C. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "Moment that compresses the right side, kN|00B7m. Default 0"))
    hints(5) = XlnlmText(IIf(russian, _
        "eps_b, sigma_b, eps_s, sigma_s, x, kx |0438|043B|0438 ky. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E |0442|0430|0431|043B|0438|0446|0430 |0432|0441|0435|0445 |0432|0435|043B|0438|0447|0438|043D |0438 |0432|0441|0435|0445 |0441|0442|0435|0440|0436|043D|0435|0439", _
        "eps_b, sigma_b, eps_s, sigma_s, x, kx or ky. Default: a table of them all, with every bar"))
    hints(6) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_STATE", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_NM(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 4) As String
    summary = XlnlmText(IIf(russian, _
        "|0422|0430|0431|043B|0438|0446|0430: |0437|0430|043C|043A|043D|0443|0442|0430|044F |043A|0440|0438|0432|0430|044F N|2013M, |043E|0442 |0440|0430|0441|0442|044F|0436|0435|043D|0438|044F |0447|0435|0440|0435|0437 |043F|043E|043B|043E|0436|0438|0442|0435|043B|044C|043D|044B|0435 |043C|043E|043C|0435|043D|0442|044B |0434|043E |043F|0440|0435|0434|0435|043B|044C|043D|043E|0433|043E |0441|0436|0430|0442|0438|044F |0438 |043E|0431|0440|0430|0442|043D|043E.", _
        "Table: the closed N|2013M diagram, from pure tension through positive moments to the squash load and back."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0414|0438|0430|043F|0430|0437|043E|043D, |043F|043E |043E|0434|043D|043E|0439 |0437|0430|043F|0438|0441|0438 |0432 |0441|0442|0440|043E|043A|0435, |0438|043B|0438 |0442|0435|043A|0441|0442: ""|043F|0440|044F|043C|043E|0443|0433|043E|043B|044C|043D|0438|043A 300 600; |0431|0435|0442|043E|043D B25; |0430|0440|043C|0430|0442|0443|0440|0430 A500; |043D|0438|0437 3d25 50""", _
        "A range with one statement a row, or text: ""rect 300 600; concrete B25; rebar A500; bottom 3d25 50"""))
    hints(2) = XlnlmText(IIf(russian, _
        "|041D|0430|043F|0440|0430|0432|043B|0435|043D|0438|0435 |043C|043E|043C|0435|043D|0442|0430 |0432 |0433|0440|0430|0434|0443|0441|0430|0445: 0 (|043F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E) |2014 |044D|0442|043E +Mx, 90 |2014 +My, 180 |2014 |0440|0430|0441|0442|044F|043D|0443|0442 |0432|0435|0440|0445", _
        "The moment's direction in degrees: 0 (default) is +Mx, 90 is +My, 180 is hogging"))
    hints(3) = XlnlmText(IIf(russian, _
        "|0427|0438|0441|043B|043E |0442|043E|0447|0435|043A. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 60", _
        "How many points. Default 60"))
    hints(4) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_NM", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_MXMY(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 4) As String
    summary = XlnlmText(IIf(russian, _
        "|0422|0430|0431|043B|0438|0446|0430: |0437|0430|043C|043A|043D|0443|0442|044B|0439 |043A|043E|043D|0442|0443|0440 Mx|2013My |043F|0440|0438 |0441|0438|043B|0435 N.", _
        "Table: the closed Mx|2013My contour at N."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0414|0438|0430|043F|0430|0437|043E|043D, |043F|043E |043E|0434|043D|043E|0439 |0437|0430|043F|0438|0441|0438 |0432 |0441|0442|0440|043E|043A|0435, |0438|043B|0438 |0442|0435|043A|0441|0442: ""|043F|0440|044F|043C|043E|0443|0433|043E|043B|044C|043D|0438|043A 300 600; |0431|0435|0442|043E|043D B25; |0430|0440|043C|0430|0442|0443|0440|0430 A500; |043D|0438|0437 3d25 50""", _
        "A range with one statement a row, or text: ""rect 300 600; concrete B25; rebar A500; bottom 3d25 50"""))
    hints(2) = XlnlmText(IIf(russian, _
        "|041F|0440|043E|0434|043E|043B|044C|043D|0430|044F |0441|0438|043B|0430, |043A|041D; |0441|0436|0430|0442|0438|0435 |2014 |043F|043B|044E|0441. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 0", _
        "Axial force, kN; compression is positive. Default 0"))
    hints(3) = XlnlmText(IIf(russian, _
        "|0427|0438|0441|043B|043E |0442|043E|0447|0435|043A. |041F|043E |0443|043C|043E|043B|0447|0430|043D|0438|044E 49", _
        "How many points. Default 49"))
    hints(4) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_MXMY", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_OUTLINE(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 2) As String
    summary = XlnlmText(IIf(russian, _
        "|0422|0430|0431|043B|0438|0446|0430: |0442|043E|0447|043A|0438, |043F|043E |043A|043E|0442|043E|0440|044B|043C |0442|043E|0447|0435|0447|043D|0430|044F |0434|0438|0430|0433|0440|0430|043C|043C|0430 |0441 |043F|0440|044F|043C|044B|043C|0438 |043E|0442|0440|0435|0437|043A|0430|043C|0438 |0440|0438|0441|0443|0435|0442 |0441|0435|0447|0435|043D|0438|0435 |0438 |0441|0442|0435|0440|0436|043D|0438.", _
        "Table: points that an XY chart with straight lines draws as the section and its bars."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0414|0438|0430|043F|0430|0437|043E|043D, |043F|043E |043E|0434|043D|043E|0439 |0437|0430|043F|0438|0441|0438 |0432 |0441|0442|0440|043E|043A|0435, |0438|043B|0438 |0442|0435|043A|0441|0442: ""|043F|0440|044F|043C|043E|0443|0433|043E|043B|044C|043D|0438|043A 300 600; |0431|0435|0442|043E|043D B25; |0430|0440|043C|0430|0442|0443|0440|0430 A500; |043D|0438|0437 3d25 50""", _
        "A range with one statement a row, or text: ""rect 300 600; concrete B25; rebar A500; bottom 3d25 50"""))
    hints(2) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_OUTLINE", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub

Private Sub Describe_NLM_WHY(ByVal russian As Boolean)
    Dim summary As String, hints(1 To 1) As String
    summary = XlnlmText(IIf(russian, _
        "|0422|0430|0431|043B|0438|0446|0430: |043F|043E|0441|043B|0435|0434|043D|0438|0435 |043E|0442|043A|0430|0437|044B, |043D|0430|0447|0438|043D|0430|044F |0441 |0441|0430|043C|043E|0433|043E |043D|043E|0432|043E|0433|043E, |0441 |043F|0440|0438|0447|0438|043D|043E|0439 |0438 |0441|043F|043E|0441|043E|0431|043E|043C |0438|0441|043F|0440|0430|0432|043B|0435|043D|0438|044F.", _
        "Table: the latest refusals, newest first, each with its cause and what to type instead."))
    hints(1) = XlnlmText(IIf(russian, _
        "|0422|0435|043A|0441|0442 |0432|0438|0434|0430 ""code=2012 load=long Rb=15,3"" |0438|043B|0438 |0434|0432|0430 |0441|0442|043E|043B|0431|0446|0430: |043A|043B|044E|0447|0438 |0438 |0437|043D|0430|0447|0435|043D|0438|044F", _
        "Text such as ""code=2012 load=long Rb=15.3"", or two columns of keys and values"))
    Application.MacroOptions Macro:="NLM_WHY", Description:=summary, Category:="xlnlm", ArgumentDescriptions:=hints
End Sub
