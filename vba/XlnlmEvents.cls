VERSION 1.0 CLASS
BEGIN
  MultiUse = -1  'True
END
Attribute VB_Name = "XlnlmEvents"
Attribute VB_GlobalNameSpace = False
Attribute VB_Creatable = False
Attribute VB_PredeclaredId = False
Attribute VB_Exposed = False
Option Explicit

Public WithEvents Host As Application
Attribute Host.VB_VarHelpID = -1

Private Sub Host_WorkbookOpen(ByVal Wb As Workbook)
    XlnlmRepairLinks Wb
End Sub

Private Sub Host_WorkbookActivate(ByVal Wb As Workbook)
    XlnlmDescribeOnce
End Sub
