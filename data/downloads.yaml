# What `snakemake --cores 1 fetch` brings into data/external/.
format_version: 1
downloads:
  - url: https://raw.githubusercontent.com/pbs-software/pbs-awatea/57e8e9775bf9fdd8b965a07ba434f3fc40675c93/PBSawatea/inst/input/2017.7z
    sha256: c08d165c27799078d565f5aec1966ec9e9b6f02d1e82849c72f37a91becce2f3
    credit:
      en: Awatea input files by R. Haigh, A. M. Edwards and P. J. Starr, Fisheries and Oceans Canada; from PBSawatea, GPL (>= 2)
      fr: "Fichiers d’entrée d’Awatea de R. Haigh, A. M. Edwards et P. J. Starr, Pêches et Océans Canada; source : PBSawatea, GPL (>= 2)"
    to: awatea/pop-5abc-2017/original
    members:
      2017/POP/5ABC/POP-5ABC-03.txt: 58ddc725d7ba283a195bedc8b8fd972f0b27cfa6ee3bcf57df144b61a29e49e8
      2017/POP/5ABC/POP-5ABC-08.txt: e65e06fd5b8f0d49b3e5ff66af9f102700bbe25c5d5c66f710717a37ae8f37ce
      2017/POP/5ABC/POP-5ABC-09.txt: 29727f8ca6955767860fce67e70333f4d2eaa1d480672cb14aee6270f948f306
      2017/POP/5ABC/POP-5ABC-14.txt: 0a1d6456fda69b771a18cdefa9dbc0d3f79b5dd00c61892e4c425374a96ff3af
      2017/POP/5ABC/POP-5ABC-15.txt: e1fd0f65d3d5f78e72ead2506e660b4468879f920d865e154773905f8cf93c4d
      2017/POP/5ABC/POP-5ABC-17.txt: 3708e4c5b9d0ff6507e170448d2d80e85efaadd971831ab506f5ec5cf3bf5d39
      2017/POP/5ABC/POP-5ABC-18.txt: 9a983d12ba9bc385283475dc1cdfce86e89ef95feb0f188f4d18b24068b99f9d
      2017/POP/5ABC/POP-5ABC-19.txt: 5a423cba0f0c55c07b46d2ea50579533ad40936df264e59a34d62605ed58aa55
      2017/POP/5ABC/POP-5ABC-20.txt: f03749bedf6e22226de633bf6edd54414f2ce563d919154c77a8c2f699029386
  - url: https://raw.githubusercontent.com/pbs-software/pbs-awatea/57e8e9775bf9fdd8b965a07ba434f3fc40675c93/PBSawatea/inst/input/2019.7z
    sha256: c7a57c88a195361b02344308677a45339620fc8469ed6a36107e25aff21fdf9d
    credit:
      en: Awatea input files by R. Haigh, A. M. Edwards and P. J. Starr, Fisheries and Oceans Canada; from PBSawatea, GPL (>= 2)
      fr: "Fichiers d’entrée d’Awatea de R. Haigh, A. M. Edwards et P. J. Starr, Pêches et Océans Canada; source : PBSawatea, GPL (>= 2)"
    to: awatea/widow-2019/original
    members:
      2019/WWR/BC/WWR-BC-01.txt: fab028d65cc2773055e79492a3a3073c3ced1b44ed1a250844e3c3d23d83226e
      2019/WWR/BC/WWR-BC-02.txt: a4c4c5fbe80722cf9c8950817735e3858428e13a350b42a7df781f2054a44423
      2019/WWR/BC/WWR-BC-03.txt: 2dc28dc3007f8111253ea6f490645cb1ddf6352952fb6c3cc412a264b4a52f9a
      2019/WWR/BC/WWR-BC-04.txt: f50c1a0e2530b947684eeb0a177da31dad7c439bb4b99c276fac0712bdfa3e9d
      2019/WWR/BC/WWR-BC-05.txt: 187200267001ca8e019f05992cab4c0b1678b982acb7c8d726a514475c46c75c
      2019/WWR/BC/WWR-BC-06.txt: 95d4a8d9074b939bf759ae3c4b68cb7032efadddbaefa3f595af705361a754d5
      2019/WWR/BC/WWR-BC-07.txt: 6d8f6d24557cb98a38db24facca3944ba79701fe6cfa36ac81fea49995121bb7
      2019/WWR/BC/WWR-BC-08.txt: e47d05c196b14c6ac60a3dae363424447a393d932a562202ff30a7c8317318b4
      2019/WWR/BC/WWR-BC-09.txt: c8a6bc6b797e371b3b6817056efd5a24d153cd9315eeba53b0595d0bbc262167
      2019/WWR/BC/WWR-BC-10.txt: 616735da10e426cf3975fad6e79842669196015d2c6ff07bb973f975f2b473c5
      2019/WWR/BC/WWR-BC-11.txt: 07ab42e75fe2d05b2625c779c7cab4def3dee00306e7963662b43e153ba80645
      2019/WWR/BC/WWR-BC-12.txt: f0d22b87fe4a9f8dcba15ba77695d150669cb27f7710a6fe445868806d9fbacb
      2019/WWR/BC/WWR-BC-13.txt: cfe89145177a8334f56d16a52a316aec7ff75421825c3f812fa0271f9ff94833
      2019/WWR/BC/WWR-BC-14.txt: f48b33299c641c2e08ae90a0c19b0c6ec7fac1aa87c9c0f9cc6b9a9a41ad3e28
      2019/WWR/BC/WWR-BC-15.txt: 3cffa8b90a8fa1d05bcdb96bc1cd007ea2d4b1accdaf57a7c7e971f38e2ddd54
      2019/WWR/BC/WWR-BC-16.txt: ae52bc24222c5315dd7dd62b6e313265b97a4940a428e393b527fa31917133bb
      2019/WWR/BC/WWR-BC-17.txt: 187200267001ca8e019f05992cab4c0b1678b982acb7c8d726a514475c46c75c
      2019/WWR/BC/WWR-BC-18.txt: 02ee74f7d8d84d4f060a3cc3e0f4314c2a3ba50d6f501f663ec749a568814f41
      2019/WWR/BC/WWR-BC-19.txt: ff8363e81c2715f8e07288495ae8c273f8d80117be39934da4effdcb2af629b6
      2019/WWR/BC/WWR-BC-20.txt: 0b75e1e909afbc66c43b19d6c17f9b7724dcae7f9b2dceeaa5b5452ec0531cf6
      2019/WWR/BC/WWR-BC-21.txt: 94345713660909fb379e48c851796e80a7c2238c69e1096fb9dcafddcdbbd2d5
  - url: https://raw.githubusercontent.com/pbs-software/pbs-data/d2c0b9fbcacc43559ac302096061c6eb9207e66d/PBSdata/data/orfhistory.rda
    sha256: 8143b7dd57ac5378a0c65c40d11bd28b64c2363c383d875dd02d2a5f9cffaadc
    credit:
      en: Rockfish landings compiled by Rowan Haigh, Fisheries and Oceans Canada; from PBSdata, GPL (>= 2)
      fr: "Débarquements de sébastes compilés par Rowan Haigh, Pêches et Océans Canada; source : PBSdata, GPL (>= 2)"
    to: landings/orfhistory.rda
  - url: https://raw.githubusercontent.com/pbs-assess/gfplot/9bb5be1a39220d5435cf77e620abf4987ab0e5ee/data/pop_surv.rda
    sha256: b151525bd6d36995ac99d4e5b58dfc484548ecf7d9fa022301ce8c1c98ab2a35
    credit:
      en: Survey records of Fisheries and Oceans Canada; from gfplot, GPL (>= 2)
      fr: "Registres de relevés de Pêches et Océans Canada; source : gfplot, GPL (>= 2)"
    to: trawl-surveys/pop_surv.rda
  - url: https://raw.githubusercontent.com/pbs-assess/gfplot/9bb5be1a39220d5435cf77e620abf4987ab0e5ee/data/pop_samples.rda
    sha256: 79ce4308d6287b64deb86f2f6ece10ffce0127c5570741db33289ed87b8c7ed4
    credit:
      en: Survey records of Fisheries and Oceans Canada; from gfplot, GPL (>= 2)
      fr: "Registres de relevés de Pêches et Océans Canada; source : gfplot, GPL (>= 2)"
    to: biology/pop_samples.rda
  - url: https://raw.githubusercontent.com/pbs-assess/gfiphc/90ad0b6d4ac6e1b5f52a3e55fc0b7ce0fe0069d3/data/yelloweye_rockfish.rda
    sha256: 7f6b2908f349a047f985e16f493e8c671dc4f22c77a6eb0906cfcf415f3fda4a
    credit:
      en: Survey sets of the International Pacific Halibut Commission; from gfiphc by Andrew Edwards and colleagues, GPL (>= 2)
      fr: "Calées des relevés de la Commission internationale du flétan du Pacifique; source : gfiphc d’Andrew Edwards et de ses collègues, GPL (>= 2)"
    to: longline/yelloweye_rockfish.rda
  - url: https://raw.githubusercontent.com/Blue-Matter/quillback-rockfish/ab239687cfd023b7a2ee85ac18b1a4e23fface80/data-raw/quillback_insideHBLL_hook_adjusted.rds
    sha256: 4377804ad1f81c5e09570bb8a1e2b3ab7043a42fae912178b18667e919360d59
    credit:
      en: Survey records of Fisheries and Oceans Canada; from Blue Matter Science's quillback-rockfish, which states no licence
      fr: "Registres de relevés de Pêches et Océans Canada; source : quillback-rockfish de Blue Matter Science, sans licence indiquée"
    to: longline/quillback_insideHBLL_hook_adjusted.rds
