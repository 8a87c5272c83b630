@param io.praxee.tck.views.site.Remark remark
<q>${remark.text()}</q>
