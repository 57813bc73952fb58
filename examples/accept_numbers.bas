' A Writer macro. Accepts each doubtful word that is a number, and returns how many there were.
Function AcceptNumbers(document As Object) As Long
    Dim review As Object, doubt As Variant, count As Long
    review = org.cuneiformed.Review.create(document)
    For Each doubt In review.getDoubts()
        If IsNumeric(doubt.Text) Then
            review.settle(doubt, doubt.Text)
            count = count + 1
        End If
    Next doubt
    AcceptNumbers = count
End Function
