title: NCHRP 12-49's support length
uses: [structure]
